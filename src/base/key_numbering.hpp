// Gives the numbers 0, 1, .. to a few well-mixed hashes, in the order in which it meets them. Emptying it
// costs nothing.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace topzeta::engine {

class KeyNumbering {
public:
    static constexpr std::size_t capacity = 1024;

    std::size_t size() const { return size_; }
    bool is_full() const { return size_ == capacity; }

    void clear() {
        ++age_;
        size_ = 0;
    }

    std::optional<std::uint32_t> find(std::uint64_t key) const {
        const Slot& slot = slots_[place_of(key)];
        return slot.age == age_ ? std::optional(slot.number) : std::nullopt;
    }

    // False if it has the key already, or is full.
    bool insert(std::uint64_t key) {
        Slot& slot = slots_[place_of(key)];
        if (slot.age == age_ || is_full()) return false;
        slot = {key, size_++, age_};
        return true;
    }

private:
    struct Slot {
        std::uint64_t key;
        std::uint32_t number;
        std::uint32_t age;
    };

    std::size_t place_of(std::uint64_t key) const {
        std::size_t i = (key >> 32U) % (2 * capacity);
        while (slots_[i].age == age_ && slots_[i].key != key) i = (i + 1) % (2 * capacity);
        return i;
    }

    std::vector<Slot> slots_ = std::vector<Slot>(2 * capacity);
    std::uint32_t age_ = 1;
    std::uint32_t size_ = 0;
};

}  // namespace topzeta::engine
