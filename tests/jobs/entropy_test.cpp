// Jobs under a broken source of random numbers. This program's getentropy() takes the place of the system's.
#include <sys/random.h>
#include <unistd.h>

#include <atomic>
#include <fstream>

#include "base/random.hpp"
#include "jobs/scene.hpp"

namespace {

// With a period, the source repeats itself after so many requests. Period 1 gives zeros.
std::atomic<std::uint64_t> entropy_period = 0;
std::atomic<std::uint64_t> entropy_requests = 0;

}  // namespace

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" int getentropy(void* buffer, std::size_t length) {
    auto* const bytes = static_cast<char*>(buffer);
    if (entropy_period == 0)
        return std::ifstream("/dev/urandom").read(bytes, static_cast<std::streamsize>(length)) ? 0 : -1;
    topzeta::engine::Random random(entropy_requests++ % entropy_period);
    std::generate_n(bytes, length,
                    [&] { return static_cast<char>(entropy_period == 1 ? 0 : random.next()); });
    return 0;
}

namespace topzeta::engine::jobs {
namespace {

class BrokenEntropy : public testing::Test {
protected:
    void TearDown() override { entropy_period = 0; }
};

TEST_F(BrokenEntropy, ZerosGiveAClearError) {
    const Scene scene(counting("Fil4"));
    entropy_period = 1;
    EXPECT_THROW(undisturbed(scene.header), std::system_error);
    try {
        scene.run();
        ADD_FAILURE() << "there is an answer";
    } catch (const std::system_error& error) {
        EXPECT_PRED_FORMAT2(testing::IsSubstring, "random numbers repeat themselves", error.what());
    }
    entropy_period = 0;
    EXPECT_EQ(scene.run().zeta, undisturbed(scene.header).zeta);
}

// Each draw looks sound by itself, but all shares get one name, and all rounds the same checks.
TEST_F(BrokenEntropy, NamesThatClashLeaveTheFormulaRight) {
    for (const bool local : {false, true}) {
        const Scene scene(counting("Fil4", Subobjects::subalgebras, local));
        const LocalZeta expected = undisturbed(scene.header).zeta;
        entropy_period = 2;
        std::vector<std::string> names;
        for (const std::uint64_t steps : {5, 5})
            scene.advance(steps, [&](Record& share) { names.push_back(share.name); });
        ASSERT_GT(names.size(), 2U);
        EXPECT_EQ(names.front(), names.back());
        EXPECT_EQ(scene.run().zeta, expected);
        entropy_period = 0;
    }
}

}  // namespace
}  // namespace topzeta::engine::jobs
