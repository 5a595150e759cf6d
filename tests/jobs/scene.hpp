// A temporary job folder, and ways to run, stop and spoil the job in it.
#pragma once

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>

#include "jobs/files.hpp"
#include "jobs/job.hpp"
#include "support/problems.hpp"

namespace topzeta::engine::jobs {

inline Header counting(const char* name, Subobjects kind = Subobjects::subalgebras, bool local = false,
                       Method method = Method::automatic) {
    return {named_problem(name, kind, local), method};
}

// Without any folder.
inline Answer undisturbed(const Header& header) {
    Control control;
    const Attachment attachment(control);
    ThreadPool pool(control, 1);
    return compute(header.problem, {header.method, header.keep_basis}, control, pool);
}

inline std::uint64_t turns_of(const Effort& effort) { return effort.steps + effort.cones; }

struct Scene {
    explicit Scene(Header wanted) : header(std::move(wanted)) {
        settings.smallest_share = 0;
        settings.notify = [this](const std::string& text) { warnings += text + '\n'; };
    }
    Scene(const Scene&) = delete;
    Scene& operator=(const Scene&) = delete;
    ~Scene() { std::filesystem::remove_all(path); }

    Answer run(Limits limits = {}, unsigned threads = 1) const {
        Control control(std::move(limits));
        const Attachment attachment(control);
        ThreadPool pool(control, threads);
        prepare(path, header, settings, control, pool);
        return work(path, settings, control, pool);
    }

    // Changes the root record as a worker would, and saves it.
    void edit_root(const std::function<void(const Folder&, Record&)>& edit) const {
        Control control;
        const Attachment attachment(control);
        ThreadPool pool(control, 1);
        prepare(path, header, settings, control, pool);
        const Folder folder(path, Folder::Access::worker, settings.notify);
        Version root = folder.load(root_name, folder.list()).value();
        edit(folder, root.record);
        ASSERT_TRUE(folder.save(root_name, root.number, folder.text_of(root.record)));
    }

    // Takes about so many steps and cones at the root, hands over what it can, and lets `edit` change each
    // share.
    void advance(std::uint64_t steps, const std::function<void(Record&)>& edit = {}) const {
        edit_root([&](const Folder& folder, Record& root) {
            const std::uint64_t end = turns_of(root.effort) + steps;
            const std::size_t weights = header.problem.weights();
            Control control;
            ThreadPool pool(control, 1);
            Solver solver(control, pool, root.moduli, weights);
            for (std::uint64_t work = 500; turns_of(root.effort) < end && summarise(root).pending > 0;) {
                const std::uint64_t before = root.effort.work;
                within_budget(work, [&] {
                    Frontier(root, 1).run(solver, pool);
                    return true;
                });
                work = root.effort.work > before ? 500 : work + work / 4;
            }
            if (!edit) return;
            for (Record& share : Frontier(root, 1).share(0)) {
                edit(share);
                folder.save(share.name, 0, folder.text_of(share));
            }
        });
    }

    // By their paths within the folder.
    std::map<std::string, std::string> files() const {
        std::map<std::string, std::string> contents;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(path)) {
            const std::string name = entry.path().string().substr(path.size() + 1);
            if (entry.is_regular_file()) contents[name] = read_file(entry.path()).value_or("");
        }
        return contents;
    }

    void overwrite(const std::string& name, const std::string& text) const {
        std::ofstream(path + '/' + name, std::ios::binary) << text;
    }

    Header header;
    std::string path = testing::TempDir() + "topzeta-" + random_name();
    Settings settings;
    std::string warnings;
};

}  // namespace topzeta::engine::jobs
