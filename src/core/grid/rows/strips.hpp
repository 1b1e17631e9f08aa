#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace glass::grid {

/// Identifies a picture. Its pixels are kept elsewhere, and may have been freed.
using PictureId = std::uint64_t;

/// The part of a picture that lies in some columns of one row.
struct Strip {
    PictureId picture = 0;
    /// Which of the picture's rows of cells this is.
    int slice = 0;
    /// The column in which the picture's left edge is, or would be.
    int origin = 0;
    /// The strip is visible in the columns [from, to), which may reach past a row that was made
    /// narrower.
    int from = 0;
    int to = 0;
    /// Whether it stays when text is written or erased there, as kitty's placements do.
    bool floats = false;

    bool operator==(const Strip&) const = default;
};

/// Appends the pictures of some strips, but not one that the list already ends with.
void notePictures(std::span<const Strip> strips, std::vector<PictureId>& pictures);

/// The strips of one row, oldest first.
class Strips {
public:
    /// The oldest floating strips are dropped when there are more than mostFloating, or when their
    /// total width passes deepestOverlap rows.
    static constexpr std::size_t mostFloating = 256;
    static constexpr int deepestOverlap = 16;
    static constexpr int rowEnd = std::numeric_limits<int>::max();

    [[nodiscard]] std::span<const Strip> all() const { return {storage_.data(), count_}; }
    [[nodiscard]] bool empty() const { return count_ == 0; }
    /// This is a single store, because every row that scrolls is cleared.
    void clear() { count_ = 0; }

    /// A strip that does not float replaces others of its kind, so that each cell has at most one
    /// of them.
    void add(const Strip& strip, int columns);
    /// Removes what lies in [from, to) of the strips that float, or of those that do not.
    void cut(int from, int to, bool floating = false) {
        if (!empty()) [[unlikely]] {
            cutEach(from, to, floating);
        }
    }
    /// Returns the parts of the floating strips, or of the others, that lie in [from, to), moved
    /// right by `distance`.
    [[nodiscard]] std::vector<Strip> within(int from, int to, int distance, bool floating) const;

    template <class Condition>
    void removeIf(Condition condition) {
        storage_.resize(count_);
        std::erase_if(storage_, condition);
        count_ = storage_.size();
    }

private:
    void cutEach(int from, int to, bool floating);
    void limitFloating(int columns);

    std::vector<Strip> storage_;
    std::size_t count_ = 0;
};

} // namespace glass::grid
