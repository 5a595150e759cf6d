// The file `job`, which says what a folder computes. It is written once, before anything else.
#pragma once

#include "jobs/format/text.hpp"
#include "zeta/search/problem.hpp"

namespace topzeta::engine::jobs {

using Notify = std::function<void(const std::string&)>;

struct Header {
    Problem problem;
    Method method = Method::automatic;
    bool keep_basis = false;
};

std::string header_text(const Header& header, unsigned version = format_version);

struct StoredHeader {
    Header header;
    std::string id;  // the checksum that ties the records to it
};

// Throws InputError if the folder is no job, has a newer format, or has a damaged header.
StoredHeader read_header(const std::string& folder);

// False also if the folder has no header that can be read.
bool is_another_job(const std::string& folder, const Header& header);

// Makes a new or empty folder a job, or mends its header. Throws InputError, and changes nothing, if the
// folder holds anything but this job.
void establish_header(const std::string& folder, const Header& header, const Notify& notify);

}  // namespace topzeta::engine::jobs
