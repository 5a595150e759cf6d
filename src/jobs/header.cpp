#include "jobs/header.hpp"

#include <map>

#include "jobs/files.hpp"
#include "jobs/format/values.hpp"

namespace topzeta::engine::jobs {
namespace {

constexpr std::string_view header_magic = "topzeta-job";

[[noreturn]] void refuse(const std::string& folder, const std::string& reason) {
    throw InputError("the folder '" + folder + "' " + reason);
}

// The version is believed even under a wrong checksum, as a later format may seal its files otherwise.
void refuse_newer_format(const std::string& folder, std::string_view text) {
    Reader in(text);
    if (!in.accept(header_magic)) return;
    const auto version = Integer::parse(in.word());
    if (version && *version > format_version) {
        refuse(folder, "has the job format " + version->to_string() + ", and this release reads up to " +
                           std::to_string(format_version) + ": use a newer topzeta");
    }
}

Header parse_header(std::string_view text) {
    Reader in(unseal(text));
    require(is_known_format(in.expect(header_magic).integer()), "its format is unknown");
    Header header{read_problem(in), read_method(in), in.accept("keep-basis")};
    in.expect_end();
    require(text.empty(), "it goes on after its end");
    return header;
}

void require_same(const std::string& folder, const Header& stored, const Header& wanted) {
    if (header_text(stored) == header_text(wanted)) return;
    if (header_text({stored.problem, wanted.method, wanted.keep_basis}) != header_text(wanted))
        refuse(folder, "belongs to another problem: choose a new folder");
    refuse(folder, std::string("holds this problem with --method ") +
                       (stored.method == Method::paper ? "paper" : "auto") +
                       (stored.keep_basis ? " and with" : " and without") +
                       " --keep-basis: give the same options, or choose a new folder");
}

// Without a header, the records tell whose folder it is, and in which format the header was. Nothing if no
// record does.
std::optional<unsigned> vouched_format(const std::string& folder, const Header& header) {
    std::map<std::string, unsigned, std::less<>> formats;
    for (unsigned version = 1; version <= format_version; ++version)
        formats[checksum(header_text(header, version))] = version;
    std::optional<unsigned> found;
    const std::string records = folder + "/records/";
    for (const std::string& name : list_folder(records)) {
        const std::string text = read_file(records + name, holds_section).value_or("");
        try {
            std::string_view rest = text;
            Reader in(unseal(rest));
            const bool is_known = is_known_format(in.expect("topzeta-record").integer());
            const auto format = is_known ? formats.find(in.expect("job").word()) : formats.end();
            if (format == formats.end())
                refuse(folder, "has a damaged header, and its records belong to another problem");
            found = format->second;
        } catch (const Damaged&) {
            continue;
        }
    }
    return found;
}

}  // namespace

std::string header_text(const Header& header, unsigned version) {
    Writer out;
    write(out.line(header_magic).integer(version), header.problem);
    write(out, header.method);
    if (header.keep_basis) out.word("keep-basis");
    return std::move(out).sealed();
}

StoredHeader read_header(const std::string& folder) {
    const auto text = read_file(folder + "/job");
    if (!text) refuse(folder, "is no job: start one with --job");
    refuse_newer_format(folder, *text);
    try {
        return {parse_header(*text), checksum(*text)};
    } catch (const Damaged& damage) {
        throw InputError("the file '" + folder + "/job' is damaged (" + damage.what() +
                         "): the command that started the job mends it");
    }
}

bool is_another_job(const std::string& folder, const Header& header) {
    const auto text = read_file(folder + "/job");
    if (!text) return false;
    refuse_newer_format(folder, *text);
    try {
        return header_text(parse_header(*text)) != header_text(header);
    } catch (const Damaged&) {
        return false;
    }
}

void establish_header(const std::string& folder, const Header& header, const Notify& notify) {
    if (folder.empty()) throw InputError("the name of the job folder is empty");
    const std::string path = folder + "/job";
    std::optional<unsigned> format;
    // Listed before the header is read, so that a worker that has just begun here is not taken for a
    // stranger.
    std::vector<std::string> names = list_folder(folder);
    std::erase_if(names, [](const std::string& name) {
        return name.starts_with(temporary_prefix) || name == "lost+found";
    });
    const auto text = read_file(path);
    std::string cause = "it is missing";
    if (text) {
        refuse_newer_format(folder, *text);
        try {
            return require_same(folder, parse_header(*text), header);
        } catch (const Damaged& damage) {
            cause = damage.what();
        }
    }
    if (!names.empty()) {
        const bool looks_like_job =
            text && (text->starts_with(header_magic) || std::ranges::count(names, "records") > 0) &&
            std::ranges::all_of(names, [](const std::string& name) {
                return name == "job" || name == "records" || name == "claims";
            });
        format = vouched_format(folder, header);
        if (!format && !looks_like_job) refuse(folder, "is not empty, and is no job: choose a new folder");
        if (notify) notify("the file '" + path + "' is damaged (" + cause + "): it is written again");
        remove_file(path);
    }
    make_folder(folder);
    if (!create_file(folder, "job", header_text(header, format.value_or(format_version)),
                     Durability::on_disk))
        require_same(folder, read_header(folder).header, header);
}

}  // namespace topzeta::engine::jobs
