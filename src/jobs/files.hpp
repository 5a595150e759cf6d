// Files that survive a power cut, using only what NFS guarantees: link(2) is atomic, a file that was closed
// is complete for whoever opens it afterwards, and times come from the server.
//
// A full disk throws LimitReached, and any other failure InputError. Both name the file and the cause.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace topzeta::engine::jobs {

// 160 random bits in hexadecimal. Names that clash cost time or an error, and never change an answer.
std::string random_name();

// A file that is being written begins with this, and one that is left over is never read.
constexpr std::string_view temporary_prefix = ".tmp-";

// With its parents. One that exists is fine.
void make_folder(const std::string& path);

// Sorted; empty if there is no such folder.
std::vector<std::string> list_folder(const std::string& path);

// Nothing if there is no such file. Reading stops early once `suffices` holds for what was read.
std::optional<std::string> read_file(const std::string& path,
                                     const std::function<bool(std::string_view)>& suffices = {});

enum class Durability { on_disk, in_cache };

// The file appears whole or not at all. False, and no change, if the name is taken.
bool create_file(const std::string& folder, const std::string& name, std::string_view text,
                 Durability durability);

// These three say whether they succeeded, since another worker may always have been faster.
bool remove_file(const std::string& path);
bool rename_file(const std::string& from, const std::string& to);
bool touch_file(const std::string& path);

// In seconds, by the clock of the file server.
std::optional<double> modification_time(const std::string& path);
double server_time(const std::string& folder);  // the local time if the folder cannot be written

// Makes an NFS client forget which names it found missing in the folder.
void refresh_folder(const std::string& path);

}  // namespace topzeta::engine::jobs
