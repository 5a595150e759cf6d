#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "jobs/scene.hpp"
#include "support/random_algebra.hpp"
#include "zeta/kinds/ask.hpp"
#include "zeta/kinds/representations.hpp"

namespace topzeta::engine::jobs {
namespace {

void keep_as_is(Record& /*share*/) {}

// x^-1 - y^-1 is integral, in one variable s for each weight.
Header toric(std::size_t weights, bool local) {
    const auto inverse = [](std::size_t k) { return LaurentPolynomial::variable(2, k, -1); };
    ToricIntegral integral{{HalfOpenCone::orthant(2), {{inverse(0) - inverse(1)}}, nullptr},
                           {{0, 0}, {{1, 1}, {0, 1}}},
                           {"x", "a \"name\"\n%"}};
    integral.weight.slopes.resize(weights);
    return {toric_problem(std::move(integral), local)};
}

// [e1,e2] = e3, [e1,e3] = i e4, [e2,e3] = (1 + i)/2 e4 over Q(i), as it is given.
Header gaussian() {
    const Field field = std::make_shared<const NumberField>(NumberField{{1, 0, 1}, "i"});
    const Number i = Number::generator(field);
    Algebra algebra = algebra_from_table(4, -1, {{1, 2, 3}, {1, 3, 4, i}, {2, 3, 4, (i + 1) / 2}});
    algebra.field = field;
    return {counting_problem(std::move(algebra)), Method::automatic, true};
}

Header path_of_three_edges() {
    PolynomialMatrix matrix{nullptr, {"a", "b", "c"}, {4, 4}};
    std::ranges::fill(matrix.entries.entries(), LaurentPolynomial(3));
    for (std::size_t k = 0; k < 3; ++k) {
        matrix.entries(k, k + 1) = LaurentPolynomial::variable(3, k);
        matrix.entries(k + 1, k) = -matrix.entries(k, k + 1);
    }
    return {{&ask_kind(), std::move(matrix), true}};
}

std::vector<Header> every_kind_of_problem() {
    using enum Subobjects;
    return {counting("Fil4"),
            counting("L(5,5)", subalgebras, true),
            counting("L(5,7)", ideals, false, Method::paper),
            counting("L(5,5)", subalgebras, true, Method::paper),
            counting("U5", submodules),
            gaussian(),
            {{&representations_kind(), catalog_algebra("L(6,21;1)").algebra, false}},
            {{&classes_kind(), catalog_algebra("L(6,14)").algebra, true}},
            path_of_three_edges(),
            {{&subobjects_kind(subalgebras), catalog_algebra("so(3)").algebra, true, 2}},
            toric(1, false),
            toric(2, false),
            toric(2, true)};
}

template <class Error>
std::string message_of(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

#define EXPECT_HAS(text, part) EXPECT_PRED_FORMAT2(testing::IsSubstring, std::string(part), text)

TEST(JobText, HasThePublishedChecksumsOfFnv1a) {
    EXPECT_EQ(checksum(""), "6c62272e07bb014262b821756295c58d");
    EXPECT_EQ(checksum("a"), "d228cb696f1a8caf78912b704e4a8964");
}

TEST(Job, GivesTheSameAnswerWhenStoredAndSharedAtEveryStage) {
    for (const Header& header : every_kind_of_problem()) {
        const Answer expected = undisturbed(header);
        Scene scene(header);
        for (std::uint64_t steps = 1; steps < 100; steps *= 3) scene.advance(steps, keep_as_is);
        const Answer answer = scene.run({}, 2);
        EXPECT_EQ(answer.zeta, expected.zeta) << header_text(header);
        EXPECT_EQ(answer.bad_primes.is_bounded(), expected.bad_primes.is_bounded());
        EXPECT_EQ(scene.warnings, "");
        EXPECT_EQ(scene.files().size(), 3) << "the header, the answer and its reserve";
    }
}

TEST(Job, TakesTheStepsOfTheSolver) {
    Header header = counting("Fil4");
    header.keep_basis = true;
    Scene scene(header);
    const Answer answer = scene.run();
    Control control;
    ThreadPool pool(control, 1);
    const Moduli moduli(1);
    Solver solver(control, pool, moduli, 1);
    Statistics expected;
    scene.edit_root([&](const Folder&, Record& root) { expected = solver.solve(root.top->task).statistics; });
    EXPECT_EQ(answer.statistics.counts, expected.counts);
}

TEST(Job, CountsTheStepsOfARunWithoutAFolder) {
    const Scene scene(counting("Fil4"));
    const Statistics expected = undisturbed(scene.header).statistics;
    EXPECT_EQ(scene.run().statistics.steps(), expected.steps());
    EXPECT_EQ(status(scene.path, {}).effort.steps, expected.steps());
    EXPECT_EQ(status(scene.path, {}).effort.cones, expected.counts[Statistics::cones]);
}

TEST(Job, KeepsAChangeOfBasisOverALargerField) {
    const Field field = std::make_shared<const NumberField>(NumberField{{1, 0, 1}, "i"});
    const Scene scene(counting("L(3,2)"));
    scene.edit_root([&](const Folder&, Record& root) {
        root.round.value().route.basis.value().change(0, 1) = Number::generator(field);
    });
    EXPECT_EQ(scene.run().route.basis.value().change(0, 1), Number::generator(field));
}

TEST(Job, AnswersAtOnceWhenFinished) {
    Scene scene(counting("Fil4", Subobjects::subalgebras, true));
    const Answer first = scene.run();
    const auto files = scene.files();
    const Answer again = scene.run();
    EXPECT_EQ(again.zeta, first.zeta);
    EXPECT_EQ(again.bad_primes.product(), first.bad_primes.product());
    EXPECT_EQ(scene.files(), files);
    EXPECT_EQ(status(scene.path, {}).state, Status::State::finished);
}

// These folders were written by the first release of each format. Never write them anew: add more.
TEST(Job, FinishesTheFoldersOfEarlierReleases) {
    const std::vector<std::pair<std::string, Header>> fixtures = {
        {"format-1/topological", counting("L(5,5)")},
        {"format-1/local", counting("L(5,5)", Subobjects::subalgebras, true)},
        {"format-1/field", gaussian()},
        {"format-1/toric", {toric(2, false).problem, Method::paper}},
        {"format-2/kernels", counting("247E", Subobjects::ideals)}};
    for (const auto& [name, header] : fixtures) {
        Scene scene(header);
        std::filesystem::copy(TOPZETA_SOURCE_DIR "/tests/jobs/" + name, scene.path,
                              std::filesystem::copy_options::recursive);
        const Status before = status(scene.path, scene.settings.notify);
        EXPECT_GT(before.pending, 0) << name;
        EXPECT_GT(before.effort.steps, 0) << name;
        EXPECT_EQ(scene.run().zeta, undisturbed(header).zeta) << name;
        EXPECT_EQ(scene.warnings, "");
    }
}

TEST(Job, PassesOverAPartThatIsNotNeeded) {
    Scene scene(counting("so(3)", Subobjects::subalgebras, true));
    scene.edit_root([](const Folder& /*folder*/, Record& /*root*/) {});
    establish_header(scene.path + "/part-1", counting("L(5,5)"), {});
    const std::string other = scene.files().at("part-1/job");
    EXPECT_EQ(scene.run().zeta, undisturbed(scene.header).zeta);
    EXPECT_EQ(scene.files().at("part-1/job"), other);
    EXPECT_TRUE(scene.files().contains("part-2/job"));
}

TEST(Job, SavesWhenItIsStopped) {
    Scene scene(counting("U6", Subobjects::submodules));
    scene.advance(20);  // past the first steps, which are longer than a run below
    std::uint64_t steps = turns_of(status(scene.path, {}).effort);
    for (int run = 0; run < 3; ++run) {
        const std::uint64_t end = spent() + 500'000;
        EXPECT_THROW(scene.run({{}, {}, [&] { return spent() > end; }, {}}), Cancelled);
        const Status now = status(scene.path, {});
        EXPECT_EQ(now.state, Status::State::paused);
        EXPECT_GT(turns_of(now.effort), steps);
        steps = turns_of(now.effort);
    }
    EXPECT_HAS(message_of<LimitReached>([&] { scene.run({{}, 1, {}, {}}); }), "memory");
    EXPECT_EQ(scene.run().zeta, undisturbed(scene.header).zeta);
}

TEST(Job, NamesADamagedFileAndDoesItsWorkAgain) {
    const Header header = counting("Fil4");
    const LocalZeta expected = undisturbed(header).zeta;
    Random random(9);
    for (int trial = 0; trial < 24; ++trial) {
        Scene scene(header);
        scene.advance(12, keep_as_is);
        auto files = scene.files();
        files.erase("records/root.1");  // the reserve, which nobody reads
        ASSERT_GE(files.size(), 3);
        auto [name, text] = *std::next(files.begin(), trial % std::ssize(files));
        const std::size_t place = 14 + random.below(text.size() - 14);  // after the version of the format
        if (random.below(2) == 0) {
            text[place] ^= 1;
        } else {
            text.resize(random.below(2) * place);
        }
        scene.overwrite(name, text);
        if (name != "job") {
            status(scene.path, scene.settings.notify);
            EXPECT_HAS(std::exchange(scene.warnings, ""), name);
        }
        EXPECT_EQ(scene.run().zeta, expected) << name;
        EXPECT_HAS(scene.warnings, name + "' is damaged");
    }
}

TEST(Job, DoesNotBelieveARecordUnderAnotherName) {
    Scene scene(counting("Fil4"));
    std::string share;
    scene.advance(12, [&](Record& record) { share = record.name; });
    scene.overwrite("records/" + share + ".2", scene.files().at("records/root.1"));
    EXPECT_EQ(scene.run().zeta, undisturbed(scene.header).zeta);
    EXPECT_HAS(scene.warnings, "another task");
}

// As if two shares had drawn one name: the record is sound, and is the sum of something else.
TEST(Job, DoesNotBelieveTheSumOfAnotherTask) {
    Scene scene(counting("Fil4"));
    const Task other = Task{Cases()};
    int shares = 0;
    scene.advance(12, [&](Record& share) {
        share.top->task = other;
        ++shares;
    });
    ASSERT_GT(shares, 0);
    EXPECT_EQ(scene.run().zeta, undisturbed(scene.header).zeta);
}

TEST(Job, KnowsEachTaskAgainOnceItIsStored) {
    for (const Header& header : every_kind_of_problem()) {
        const Scene scene(header);
        std::map<std::string, Task> tasks;
        scene.advance(3, [&](Record& share) { tasks[share.name] = share.top->task; });
        const Folder folder(scene.path, Folder::Access::reader, {});
        for (const auto& [name, task] : tasks) {
            const Task stored = folder.load(name, folder.list()).value().record.top->task;
            for (const auto& [other_name, other] : tasks)
                EXPECT_EQ(same_integral(stored, other), other_name == name);
        }
    }
}

TEST(Job, MendsAHeaderOfFormatOne) {
    Scene scene(counting("L(5,5)"));
    std::filesystem::copy(TOPZETA_SOURCE_DIR "/tests/jobs/format-1/topological", scene.path,
                          std::filesystem::copy_options::recursive);
    const std::string header = scene.files().at("job");
    scene.overwrite("job", header.substr(0, 20));
    EXPECT_EQ(scene.run().zeta, undisturbed(scene.header).zeta);
    EXPECT_EQ(scene.files().at("job"), header);
}

TEST(Job, RefusesAnotherFolderAndLeavesItUntouched) {
    const auto refusal = [](const Scene& scene) {
        const auto files = scene.files();
        std::string message = message_of<InputError>([&] { scene.run(); });
        EXPECT_EQ(scene.files(), files);
        return message;
    };
    Scene scene(counting("L(5,5)"));
    scene.advance(5);
    const std::string text = scene.files().at("job");
    for (const Header& other : {counting("L(5,4)"), counting("L(5,5)", Subobjects::ideals),
                                counting("L(5,5)", Subobjects::subalgebras, true)}) {
        scene.header = other;
        scene.overwrite("job", text);
        EXPECT_HAS(refusal(scene), "another problem");
        scene.overwrite("job", text.substr(0, 20));
        EXPECT_HAS(refusal(scene), "another problem");
    }
    scene.overwrite("job", text);
    scene.header = counting("L(5,5)", Subobjects::subalgebras, false, Method::paper);
    EXPECT_HAS(refusal(scene), "--method auto");
    scene.overwrite("job", "topzeta-job " + std::to_string(format_version + 1) + '\n');
    EXPECT_HAS(refusal(scene), "newer");

    for (const char* name : {"thesis.tex", "job"}) {
        const Scene stranger(counting("L(5,5)"));
        make_folder(stranger.path);
        stranger.overwrite(name, "Theorem 1.");
        EXPECT_HAS(refusal(stranger), "is no job");
        EXPECT_THROW(status(stranger.path, {}), InputError);
    }
}

TEST(Job, SurvivesAFullDisk) {
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    Scene scene(counting("Fil4"));
    scene.settings.save_seconds = 0.001;
    for (const rlim_t bytes : {0, 100, 1000, 2000}) {
        const rlimit small{bytes, usual.rlim_max};
        setrlimit(RLIMIT_FSIZE, &small);
        const std::string message = message_of<LimitReached>([&] { scene.run(); });
        setrlimit(RLIMIT_FSIZE, &usual);
        EXPECT_HAS(message, "cannot write '" + scene.path);
        if (bytes == 1000) scene.advance(30);
    }
    std::signal(SIGXFSZ, handler);
    EXPECT_EQ(scene.run().zeta, undisturbed(scene.header).zeta);
    EXPECT_EQ(scene.warnings, "");
}

TEST(Job, GoesAroundATaskThatGivesUp) {
    const Header header = counting("Fil4");
    const LocalZeta expected = undisturbed(header).zeta;
    for (const std::uint64_t at_stake : {0, 1'000'000'000}) {  // backing up, and a detour
        Scene scene(header);
        scene.advance(12, [](Record& share) { share.failed = true; });
        scene.edit_root([&](const Folder&, Record& root) {
            const std::function<void(Branch&)> raise = [&](Branch& branch) {
                branch.work_done = at_stake;
                for (const auto& child : branch.children) raise(*child);
            };
            raise(*root.top);
        });
        const Answer answer = scene.run();
        EXPECT_EQ(answer.zeta, expected);
        const std::uint64_t rounds = status(scene.path, {}).round;
        EXPECT_TRUE(answer.statistics.counts[Statistics::backtracks] > 0 || rounds > 1);
        EXPECT_TRUE(at_stake == 0 || rounds == 1);
    }
}

TEST(Job, SharesHundredsOfEqualTasks) {
    Scene scene(counting("L(4,3)"));
    scene.edit_root([](const Folder&, Record& root) {
        Record wide{root.name, root.moduli, std::make_shared<Branch>(root.top->task)};
        wide.top->sum = Tally(1);
        for (int i = 0; i < 200; ++i) {
            const auto& child = wide.top->children.emplace_back(std::make_shared<Branch>(root.top->task));
            child->parent = wide.top.get();
            child->estimate = 1000;
        }
        EXPECT_FALSE(Frontier(wide, 1).share(5000).empty());
    });
}

TEST(Job, GivesUpOnlyAfterTheLastRoute) {
    const auto use_up_moves = [](const Folder&, Record& root) {
        root.top->failed_moves = 100;
        root.top->failure = "the reason";
    };
    Scene scene(counting("L(5,5)"));
    scene.edit_root(use_up_moves);
    EXPECT_EQ(scene.run().zeta, undisturbed(scene.header).zeta);
    EXPECT_EQ(status(scene.path, {}).round, 2);

    Scene hopeless({scene.header.problem, Method::paper, true});
    hopeless.edit_root(use_up_moves);
    for (int run = 0; run < 2; ++run) EXPECT_EQ(message_of<GaveUp>([&] { hopeless.run(); }), "the reason");
    EXPECT_EQ(status(hopeless.path, {}).state, Status::State::gave_up);
}

// To the checks, a spoilt sum looks like one with too few primes.
TEST(Job, BeginsAgainWithMorePrimesWhenTheSumFailsItsCheck) {
    Scene scene(counting("L(5,5)"));
    scene.advance(5);
    std::size_t blocks = 0;
    scene.edit_root([&](const Folder&, Record& root) {
        blocks = root.moduli.blocks.size();
        root.top->sum.value().topological.modular.checks[0] ^= 1U;
    });
    EXPECT_EQ(scene.run().zeta, undisturbed(scene.header).zeta);
    EXPECT_HAS(scene.warnings, "more primes");
    scene.edit_root([&](const Folder&, Record& root) { EXPECT_GT(root.moduli.blocks.size(), blocks); });
}

TEST(JobFolder, LetsOneWriterWinAndFreesTheClaimsOfTheDead) {
    const Scene scene(counting("L(4,3)"));
    scene.advance(1);
    const Folder folder(scene.path, Folder::Access::worker, {});
    const Version root = folder.load(root_name, folder.list()).value();
    const std::string text = folder.text_of(root.record);
    for (std::uint64_t version = root.number; version < root.number + 4; ++version) {
        EXPECT_TRUE(folder.save(root_name, version, text));
        EXPECT_FALSE(folder.save(root_name, root.number, text)) << "a worker that slept";
    }
    EXPECT_FALSE(folder.save(root_name, 0, text)) << "a name that is taken";

    const auto claim = folder.claim(root_name, 3);
    ASSERT_NE(claim, nullptr);
    EXPECT_EQ(folder.claim(root_name, 1), nullptr);
    EXPECT_EQ(status(scene.path, {}).threads, 3);

    const std::string path = scene.path + "/claims/other";
    scene.overwrite("claims/other", seal("machine \"elsewhere\"\nprocess 0\nthreads 2\n"));
    EXPECT_EQ(folder.claim("other", 1), nullptr);
    std::filesystem::last_write_time(path, std::filesystem::last_write_time(path) - std::chrono::minutes(1));
    EXPECT_NE(folder.claim("other", 1), nullptr);
}

pid_t start_worker(const Scene& scene, unsigned threads) {
    const pid_t process = fork();
    if (process != 0) return process;
    try {
        scene.run({}, threads);
        _exit(scene.warnings.empty() ? 0 : 2);
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        _exit(1);
    }
}

// The pauses are fractions of an undisturbed run, so the kills fall inside the job on a machine of any speed.
TEST(Job, EndsAtTheUndisturbedAnswerHoweverItsWorkersAreKilled) {
    Random random(2015);
    int killed = 0;
    for (const Header& header : {counting("U6", Subobjects::submodules),
                                 counting("L(5,7)", Subobjects::subalgebras, false, Method::paper),
                                 counting("Fil4", Subobjects::subalgebras, true)}) {
        const Control clock;
        const LocalZeta expected = undisturbed(header).zeta;
        const std::chrono::duration<double> length(clock.seconds());
        for (std::size_t count = 1; count <= 3; ++count) {
            Scene scene(header);
            scene.settings.save_seconds = length.count() / 20;
            std::vector<pid_t> workers;
            while (workers.size() < count) workers.push_back(start_worker(scene, 1));
            int state = 0;
            for (int round = 0; round < 25 && !(round > 0 && WIFEXITED(state)); ++round) {
                std::this_thread::sleep_for(length * static_cast<double>(random.below(100)) / 250);
                pid_t& victim = workers[random.below(count)];
                ASSERT_GT(victim, 0);
                kill(victim, SIGKILL);
                waitpid(victim, &state, 0);
                EXPECT_TRUE(state == 0 || (WIFSIGNALED(state) && WTERMSIG(state) == SIGKILL)) << state;
                killed += WIFSIGNALED(state) ? 1 : 0;
                victim = start_worker(scene, 1 + static_cast<unsigned>(random.below(2)));
            }
            for (const pid_t worker : workers) {
                waitpid(worker, &state, 0);
                EXPECT_EQ(state, 0);
            }
            EXPECT_EQ(scene.run().zeta, expected);
            EXPECT_EQ(scene.warnings, "");
        }
    }
    EXPECT_GT(killed, 0);
}

}  // namespace
}  // namespace topzeta::engine::jobs
