#pragma once

namespace glass::vt {

struct ScannedNumbers {
    int count;
    int bytes;
};

/// Reads numbers of one to three digits with semicolons between them, several at a time: in a
/// true-colour picture, their lengths cannot be predicted. The count is 0 if the list has another
/// form or fills 64 bytes, or the processor has no vectors.
///
/// It reads 64 bytes and the two before them, and may write 32 values.
extern ScannedNumbers (*const scanNumbers)(const char* bytes, int* values);

} // namespace glass::vt
