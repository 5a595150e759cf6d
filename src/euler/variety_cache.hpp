// A thread-safe table of answers about varieties, in bounded memory.
#pragma once

#include <array>
#include <mutex>
#include <unordered_map>

#include "base/random.hpp"
#include "euler/point_count.hpp"

namespace topzeta::engine {

// An answer must be a function of the variety and the field, so that forgetting it changes nothing.
template <class Answer>
class VarietyCache {
public:
    // No lock is held during compute(), which may use the cache.
    template <class Compute>
    Answer find_or_compute(const TorusVariety& variety, const Field& field, Compute&& compute) {
        std::uint64_t hash = variety.variables;
        for (const LaurentPolynomial& f : variety.equations) hash = hash_combine(hash, f.hash());
        Shard& shard = shards_[scramble(hash) % shards_.size()];
        if (std::optional<Answer> known = shard.find(hash, variety, field)) return std::move(*known);
        Answer answer = compute();
        shard.store(hash, {variety, field, answer});
        return answer;
    }

    void clear() {
        for (Shard& shard : shards_) {
            const std::scoped_lock lock(shard.mutex);
            shard.entries = {};
            shard.bytes = 0;
        }
    }

private:
    // 32 MB in all: tens of thousands of varieties. A full shard starts afresh.
    static constexpr std::size_t shard_count = 32;
    static constexpr std::size_t bytes_per_shard = std::size_t{1} << 20U;

    struct Entry {
        TorusVariety variety;
        Field field;
        Answer answer;

        std::size_t bytes() const {
            std::size_t sum = 2 * sizeof(Entry);
            for (const LaurentPolynomial& f : variety.equations) {
                sum += 2 * sizeof(f) + f.size() * (sizeof(Number) + f.variables() * sizeof(Exponent));
            }
            return sum;
        }
    };

    struct Shard {
        std::optional<Answer> find(std::uint64_t hash, const TorusVariety& variety, const Field& field) {
            const std::scoped_lock lock(mutex);
            const auto found = entries.find(hash);
            if (found == entries.end()) return std::nullopt;
            const Entry& entry = found->second;
            if (!same_field(entry.field, field) || entry.variety != variety) return std::nullopt;
            return entry.answer;
        }

        void store(std::uint64_t hash, Entry entry) {
            const std::scoped_lock lock(mutex);
            bytes += entry.bytes();
            if (bytes > bytes_per_shard) {
                entries.clear();
                bytes = entry.bytes();
            }
            entries.insert_or_assign(hash, std::move(entry));
        }

        std::mutex mutex;
        std::unordered_map<std::uint64_t, Entry> entries;
        std::size_t bytes = 0;
    };

    std::array<Shard, shard_count> shards_;
};

}  // namespace topzeta::engine
