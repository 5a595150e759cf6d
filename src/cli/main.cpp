#include <fstream>
#include <iostream>
#include <iterator>

#include "io/formula.hpp"
#include "io/read/input.hpp"
#include "zeta/compute.hpp"

using namespace topzeta::engine;

int main(int argc, char** argv) {
    const std::vector<std::string> words(argv + 1, argv + argc);
    const auto has = [&](const char* word) { return std::ranges::count(words, word) > 0; };
    const auto value = [&](const char* word) { return std::stod(*(std::ranges::find(words, word) + 1)); };
    try {
        std::string text = words.at(1);
        if (text == "-") text.assign(std::istreambuf_iterator<char>(std::cin), {});
        if (std::ifstream file{words[1]}) text.assign(std::istreambuf_iterator<char>(file), {});
        const Input input = read_input(text);
        Problem problem;
        problem.local = has("--local");
        if (words[0] == "toric") {
            problem.subject = std::get<ToricIntegral>(input.value);
        } else {
            problem.subject = CountingProblem{std::get<Algebra>(input.value),
                                              words[0] == "ideals"       ? Subobjects::ideals
                                              : words[0] == "submodules" ? Subobjects::submodules
                                                                         : Subobjects::subalgebras};
        }
        Limits limits;
        if (has("--time-limit")) limits.seconds = value("--time-limit");
        Control control(limits);
        const Attachment attachment(control);
        ThreadPool pool(control, has("--threads") ? static_cast<unsigned>(value("--threads")) : 0);
        const Answer answer = compute(
            problem, {has("paper") ? Method::paper : Method::automatic, has("--keep-basis")}, control, pool);
        std::vector<std::string> names =
            problem.local ? std::vector<std::string>{"q", "t"} : std::vector<std::string>{"s"};
        if (problem.weights() > 1) {
            const std::string stem = names.back();
            names.pop_back();
            for (std::size_t j = 1; j <= problem.weights(); ++j) names.push_back(stem + std::to_string(j));
        }
        if (!answer.zeta.named.empty()) throw GaveUp("not uniform");
        std::cout << formula_text(answer.zeta.uniform, names) << '\n';
        if (has("--stats")) {
            for (std::size_t i = 0; i < Statistics::counters; ++i)
                std::cerr << Statistics::names[i] << ' ' << answer.statistics.counts[i] << ' ';
            std::cerr << "rays " << answer.statistics.most_rays << " work " << spent() << '\n';
        }
    } catch (const GaveUp& error) {
        std::cerr << error.what() << '\n';
        return 3;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
