// A vector of machine words or Integers that holds its first few entries in place, and moves them as bytes.
//
// The engine makes and drops millions of short vectors a second, and std::vector spends more time on their
// allocation than the engine on their entries. The interface is a part of that of std::vector, but moving a
// SmallVector may move its entries, so that views of them go stale.
#pragma once

#include <algorithm>
#include <cstring>
#include <iterator>
#include <memory>
#include <vector>

#include "arith/integer.hpp"
#include "base/error.hpp"

namespace topzeta::engine {

// The bytes of a value may be moved elsewhere, and bytes that are all zero make the default value.
template <class T>
concept WordLike = std::same_as<T, Integer> || std::is_trivial_v<T>;

template <WordLike T, std::size_t InPlace>
class SmallVector {
public:
    // NOLINTBEGIN(readability-identifier-naming): the names that the standard library asks for
    using value_type = T;
    using iterator = T*;
    using const_iterator = const T*;
    // NOLINTEND(readability-identifier-naming)

    // NOLINTNEXTLINE(modernize-use-equals-default): that would have `SmallVector()` clear the room
    SmallVector() {}
    explicit SmallVector(std::size_t size) : SmallVector() { resize(size); }
    SmallVector(std::size_t size, const T& value) : SmallVector() { resize(size, value); }
    template <std::input_iterator Iterator>
    SmallVector(Iterator first, Iterator last) : SmallVector() {
        append(first, last);
    }
    SmallVector(std::initializer_list<T> values) : SmallVector(values.begin(), values.end()) {}
    // NOLINTNEXTLINE(google-explicit-constructor): the two stand in for each other
    SmallVector(const std::vector<T>& values) : SmallVector(values.begin(), values.end()) {}
    operator std::vector<T>() const { return {begin(), end()}; }  // NOLINT(google-explicit-constructor)

    SmallVector(const SmallVector& other) : SmallVector(other.begin(), other.end()) {}
    SmallVector(SmallVector&& other) noexcept { take(other); }
    SmallVector& operator=(const SmallVector& other) {
        if (this != &other) assign(other.begin(), other.end());
        return *this;
    }
    SmallVector& operator=(SmallVector&& other) noexcept {
        if (this == &other) return *this;
        release();
        take(other);
        return *this;
    }
    ~SmallVector() { release(); }

    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    T* data() { return data_; }
    const T* data() const { return data_; }
    T* begin() { return data_; }
    const T* begin() const { return data_; }
    T* end() { return data_ + size_; }
    const T* end() const { return data_ + size_; }
    T& operator[](std::size_t i) { return data_[i]; }
    const T& operator[](std::size_t i) const { return data_[i]; }
    T& at(std::size_t i) { return data_[checked(i)]; }
    const T& at(std::size_t i) const { return data_[checked(i)]; }
    T& front() { return data_[0]; }
    const T& front() const { return data_[0]; }
    T& back() { return data_[size_ - 1]; }
    const T& back() const { return data_[size_ - 1]; }

    void reserve(std::size_t size) {
        if (size > capacity_) [[unlikely]]
            grow(size);
    }
    void resize(std::size_t size) {
        if (size > size_) {
            reserve(size);
            std::memset(bytes(end()), 0, (size - size_) * sizeof(T));
        } else {
            destroy(data_ + size, size_ - size);
        }
        size_ = size;
    }
    void resize(std::size_t size, T value) {
        const std::size_t kept = std::min(size, size_);
        resize(size);
        std::fill(data_ + kept, end(), value);
    }
    // For a buffer whose new entries are written before they are read.
    void resize_for_overwrite(std::size_t size) requires std::is_trivial_v<T> {
        reserve(size);
        size_ = size;
    }
    void clear() { resize(0); }
    void assign(std::size_t size, T value) {
        clear();
        resize(size, std::move(value));
    }
    template <std::input_iterator Iterator>
    void assign(Iterator first, Iterator last) {
        clear();
        append(first, last);
    }

    void push_back(T value) {
        reserve(size_ + 1);
        std::construct_at(data_ + size_++, std::move(value));
    }
    template <class... Arguments>
    T& emplace_back(Arguments&&... arguments) {
        push_back(T(std::forward<Arguments>(arguments)...));
        return back();
    }
    void pop_back() { resize(size_ - 1); }

    // The range must not lie in this vector.
    template <std::input_iterator Iterator>
    T* insert(const T* position, Iterator first, Iterator last) {
        const auto offset = position - data_;
        const std::size_t before = size_;
        append(first, last);
        std::rotate(data_ + offset, data_ + before, end());
        return data_ + offset;
    }
    T* insert(const T* position, const T value) { return insert(position, &value, &value + 1); }

    T* erase(const T* first, const T* last) {
        T* const gap = data_ + (first - data_);
        const auto count = static_cast<std::size_t>(last - first);
        destroy(gap, count);
        std::memmove(bytes(gap), bytes(gap + count), static_cast<std::size_t>(end() - last) * sizeof(T));
        size_ -= count;
        return gap;
    }
    T* erase(const T* position) { return erase(position, position + 1); }

    friend bool operator==(const SmallVector& a, const SmallVector& b) {
        return std::equal(a.begin(), a.end(), b.begin(), b.end());
    }
    friend std::strong_ordering operator<=>(const SmallVector& a, const SmallVector& b) {
        return std::lexicographical_compare_three_way(a.begin(), a.end(), b.begin(), b.end());
    }

private:
    static void* bytes(T* entries) { return entries; }
    T* room() { return reinterpret_cast<T*>(room_); }

    std::size_t checked(std::size_t i) const {
        ensure(i < size_, "an index is out of range");
        return i;
    }

    static void destroy(T* first, std::size_t count) noexcept {
        if constexpr (std::same_as<T, Integer>) {
            if (count != 0) Integer::destroy(first, count);
        }
    }

    template <class Iterator>
    void append(Iterator first, Iterator last) {
        if constexpr (std::contiguous_iterator<Iterator> && std::same_as<std::iter_value_t<Iterator>, T>) {
            if (first == last) return;
            const auto count = static_cast<std::size_t>(last - first);
            reserve(size_ + count);
            if constexpr (std::same_as<T, Integer>) {
                Integer::copy(std::to_address(first), count, end());
            } else {
                std::memcpy(end(), std::to_address(first), count * sizeof(T));
            }
            size_ += count;
        } else {
            for (; first != last; ++first) emplace_back(*first);
        }
    }

    // A fresh copy gets no spare room, since many wait a long time.
    [[gnu::noinline]] void grow(std::size_t size) {
        const std::size_t capacity = std::max(size, size_ + size_ / 2);
        T* const larger = std::allocator<T>().allocate(capacity);
        std::memcpy(bytes(larger), bytes(data_), size_ * sizeof(T));
        if (capacity_ > InPlace) std::allocator<T>().deallocate(data_, capacity_);
        data_ = larger;
        capacity_ = capacity;
    }

    [[gnu::noinline]] void release() noexcept {
        destroy(data_, size_);
        if (capacity_ > InPlace) std::allocator<T>().deallocate(data_, capacity_);
    }

    // Overwrites this vector, and leaves the other empty.
    [[gnu::noinline]] void take(SmallVector& other) noexcept {
        size_ = std::exchange(other.size_, 0);
        capacity_ = std::exchange(other.capacity_, InPlace);
        data_ = capacity_ > InPlace ? std::exchange(other.data_, other.room()) : room();
        if (capacity_ == InPlace && size_ != 0) std::memcpy(room_, other.room_, sizeof(room_));
    }

    alignas(T) std::byte room_[InPlace * sizeof(T)];
    T* data_ = room();
    std::size_t size_ = 0;
    std::size_t capacity_ = InPlace;
};

// Room for the forms of all but the first few steps, for algebras of dimension 6 or 7.
using IntegerVector = SmallVector<Integer, 21>;

}  // namespace topzeta::engine
