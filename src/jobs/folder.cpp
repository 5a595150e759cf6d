#include "jobs/folder.hpp"

#include <charconv>
#include <set>

#include "jobs/files.hpp"

namespace topzeta::engine::jobs {
namespace {

constexpr const char* request_name = "wanted";
constexpr const char* damaged_suffix = ".damaged";

// No write takes so long, so an older temporary file has lost its writer.
constexpr double abandoned_after_seconds = 600;

}  // namespace

Folder::Folder(std::string path, Access access, Notify notify)
    : path_(std::move(path)),
      records_(path_ + "/records"),
      claims_(path_ + "/claims"),
      access_(access),
      notify_(std::move(notify)),
      stored_(read_header(path_)) {
    if (access == Access::reader) return;
    make_folder(records_);
    make_folder(claims_);
}

std::string Folder::file_of(const std::string& name, std::uint64_t version) const {
    return records_ + '/' + name + '.' + std::to_string(version);
}

Listing Folder::list() const {
    Listing listing;
    for (const std::string& file : list_folder(records_)) {
        const std::size_t dot = file.find('.');
        std::uint64_t version = 0;
        if (dot != std::string::npos) std::from_chars(&file[dot] + 1, file.data() + file.size(), version);
        if (version > 0 && file.substr(dot + 1) == std::to_string(version))
            listing[file.substr(0, dot)].push_back(version);
    }
    for (auto& [name, versions] : listing) std::ranges::sort(versions);
    return listing;
}

void Folder::read_newest(const std::string& name, const Listing& listing, bool whole,
                         const std::function<void(std::string_view, std::uint64_t)>& parse) const {
    const auto found = listing.find(name);
    if (found == listing.end()) return;
    for (auto version = found->second.rbegin(); version != found->second.rend(); ++version) {
        const std::string file = file_of(name, *version);
        const auto text = whole ? read_file(file) : read_file(file, holds_section);
        if (!text) {
            // Its worker has moved on since the listing.
            const Listing fresh = list();
            if (fresh.contains(name) && fresh.at(name).back() > *version)
                return read_newest(name, fresh, whole, parse);
            continue;
        }
        try {
            return parse(*text, *version);
        } catch (const Damaged& damage) {
            const std::string message = "the file '" + file + "' is damaged (" + damage.what() + ")";
            if (access_ == Access::worker && !rename_file(file, file + damaged_suffix) &&
                modification_time(file))
                throw InputError(message + ", and cannot be set aside");
            if (notify_) notify_(message + ": its work is done again");
        }
    }
}

std::optional<Summary> Folder::summary(const std::string& name, const Listing& listing) const {
    std::optional<Summary> result;
    read_newest(name, listing, false,
                [&](std::string_view text, std::uint64_t) { result = read_summary(text, name, stored_.id); });
    return result;
}

std::optional<Version> Folder::load(const std::string& name, const Listing& listing) const {
    std::optional<Version> result;
    read_newest(name, listing, true, [&](std::string_view text, std::uint64_t number) {
        result = Version{read_record(text, name, stored_.id, header().problem.weights()), number};
    });
    return result;
}

Survey Folder::survey(bool thorough) const {
    const Listing listing = list();
    Survey found;
    std::vector<std::string> names{root_name};
    std::set<std::string> seen;
    for (std::size_t i = 0; i < names.size(); ++i) {
        const std::string name = names[i];
        if (!seen.insert(name).second) continue;
        read_newest(name, listing, thorough, [&](std::string_view text, std::uint64_t) {
            Summary summary = read_summary(text, name, stored_.id);
            if (thorough) {
                unseal(text);
                unseal(text);
                require(text.empty(), "it goes on after its end");
            }
            names.insert(names.end(), summary.handed_over.begin(), summary.handed_over.end());
            found.emplace_back(name, std::move(summary));
        });
    }
    return found;
}

bool Folder::save(const std::string& name, std::uint64_t version, std::string_view text) const {
    const std::vector<std::uint64_t> versions = list()[name];
    if ((versions.empty() ? 0 : versions.back()) != version) return false;
    if (!create_file(records_, name + '.' + std::to_string(version + 1), text, Durability::on_disk))
        return false;
    for (const std::uint64_t older : versions) {
        if (older < version) remove_file(file_of(name, older));
    }
    return true;
}

void Folder::discard(const std::string& name, const Listing& listing) const {
    const auto last = summary(name, listing);
    if (!last) return;
    for (const std::uint64_t version : listing.at(name)) remove_file(file_of(name, version));
    for (const std::string& child : last->handed_over) discard(child, listing);
}

void Folder::discard_all_but_root() const {
    for (const auto& [name, versions] : list()) {
        for (const std::uint64_t version : versions) {
            if (name != root_name) remove_file(file_of(name, version));
        }
    }
    const double now = server_time(claims_);
    for (const std::string& folder : {records_ + '/', claims_ + '/'}) {
        for (const std::string& file : list_folder(folder)) {
            const std::string path = folder + file;
            if (file.starts_with(temporary_prefix)
                    ? now - modification_time(path).value_or(now) > abandoned_after_seconds
                    : folder.starts_with(claims_) && !claimant_threads(path, now))
                remove_file(path);
        }
    }
}

std::unique_ptr<Claim> Folder::claim(const std::string& name, unsigned threads) const {
    return Claim::take(claims_, name, threads);
}

std::vector<unsigned> Folder::threads_of_workers() const {
    std::vector<unsigned> workers;
    const std::vector<std::string> names = list_folder(claims_);
    const double now = names.empty() ? 0 : server_time(claims_);
    for (const std::string& name : names) {
        if (name.starts_with(temporary_prefix)) continue;
        if (const auto threads = claimant_threads(claims_ + '/' + name, now)) workers.push_back(*threads);
    }
    return workers;
}

void Folder::ask_for_work() const {
    if (!modification_time(claims_ + '/' + request_name))
        create_file(claims_, request_name, "", Durability::in_cache);
}

bool Folder::take_request() const {
    refresh_folder(claims_);
    return remove_file(claims_ + '/' + request_name);
}

}  // namespace topzeta::engine::jobs
