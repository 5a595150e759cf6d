// A job folder: the header, records/NAME.VERSION, and claims/NAME.
//
// A file never changes. A record advances by a new version, which only one writer can create, and the version
// before it stays as a reserve against damage.
#pragma once

#include <map>

#include "jobs/claim.hpp"
#include "jobs/format/record.hpp"
#include "jobs/header.hpp"

namespace topzeta::engine::jobs {

// The versions of each record, oldest first.
using Listing = std::map<std::string, std::vector<std::uint64_t>>;

// The records that the root depends on, each after the one that handed it over. A missing one is left out.
using Survey = std::vector<std::pair<std::string, Summary>>;

struct Version {
    Record record;
    std::uint64_t number = 0;  // 0 before it is first saved
};

class Folder {
public:
    // A worker sets damaged files aside; a reader changes nothing. Both name them through `notify`.
    enum class Access { worker, reader };
    Folder(std::string path, Access access, Notify notify);

    const std::string& path() const { return path_; }
    const Header& header() const { return stored_.header; }

    Listing list() const;

    // From the newest version that is intact; nothing if there is none.
    std::optional<Summary> summary(const std::string& name, const Listing& listing) const;
    std::optional<Version> load(const std::string& name, const Listing& listing) const;

    // With `thorough`, it also verifies what follows each summary.
    Survey survey(bool thorough = false) const;

    std::string text_of(const Record& record) const { return record_text(record, stored_.id); }

    // Saves the successor of a version. False if that is no longer the newest, or the record was removed.
    // The version 0 creates a record, unless there is one of that name.
    bool save(const std::string& name, std::uint64_t version, std::string_view text) const;

    // Removes a record that nobody needs, with all that it has handed over.
    void discard(const std::string& name, const Listing& listing) const;
    void discard_all_but_root() const;

    std::unique_ptr<Claim> claim(const std::string& name, unsigned threads) const;
    std::vector<unsigned> threads_of_workers() const;

    // An idle worker asks, and the first busy one to take the request hands over some tasks.
    void ask_for_work() const;
    bool take_request() const;

private:
    std::string file_of(const std::string& name, std::uint64_t version) const;
    void read_newest(const std::string& name, const Listing& listing, bool whole,
                     const std::function<void(std::string_view, std::uint64_t)>& parse) const;

    std::string path_;
    std::string records_;
    std::string claims_;
    Access access_;
    Notify notify_;
    StoredHeader stored_;
};

}  // namespace topzeta::engine::jobs
