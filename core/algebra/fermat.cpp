#include "algebra/fermat.h"

#include <algorithm>

namespace sporadic {
namespace {

bool passes_portable(const Integer& n) {
    return n == 2 || (n > 1 && n.is_odd() && pow_mod(2, n - 1, n) == 1);
}

bool fits(const LaneKernel& kernel, const Integer& n) {
    return n.sign() > 0 && n.is_odd() && n.bits() > 64 &&
           n.bits() <= LaneBatch::max_digits * kernel.digit_bits - LaneBatch::spare_bits;
}

void spread(const Integer& n, int digit_bits, int lane, std::span<LaneBatch::Digit> digits) {
    std::array<ulong, LaneBatch::max_digits + 1> words{};
    fmpz_get_ui_array(words.data(), words.size(), n.raw());
    for (int i = 0; i < std::ssize(digits); ++i) {
        const int word = i * digit_bits / 64;
        const int shift = i * digit_bits % 64;
        digits[i][lane] = (words[word] >> shift | words[word + 1] << 1U << (63 - shift)) & ((1ULL << digit_bits) - 1);
    }
}

void test_batch(const LaneKernel& kernel, std::span<const Integer> numbers, std::span<const std::size_t> chosen,
                std::vector<bool>& passed) {
    const int digit_bits = kernel.digit_bits;
    const std::uint64_t digit_mask = (1ULL << digit_bits) - 1;
    LaneBatch batch;
    for (const std::size_t index : chosen) {
        batch.bits = std::max(batch.bits, numbers[index].bits());
    }
    const int size = static_cast<int>(batch.bits + LaneBatch::spare_bits + digit_bits - 1) / digit_bits;
    const Integer radix = Integer::power_of_two(static_cast<long>(size) * digit_bits);
    for (int lane = 0; lane < std::ssize(chosen); ++lane) {
        const Integer& n = numbers[chosen[lane]];
        spread(n, digit_bits, lane, std::span(batch.modulus).first(size));
        spread(radix % n, digit_bits, lane, std::span(batch.value).first(size));
        const std::uint64_t low = batch.modulus[0][lane];
        std::uint64_t inverse = low;
        for (int correct_bits = 3; correct_bits < digit_bits; correct_bits *= 2) {
            inverse *= 2 - low * inverse;
        }
        batch.inverse[lane] = -inverse & digit_mask;
    }
    const LaneBatch::Digits one = batch.value;
    kernel.raise_two[size - LaneBatch::min_digits](batch);
    for (int lane = 0; lane < std::ssize(chosen); ++lane) {
        bool equals_one = true;
        bool equals_one_plus_n = true;
        std::uint64_t carry = 0;
        for (int i = 0; i < size; ++i) {
            carry = (carry >> digit_bits) + one[i][lane] + batch.modulus[i][lane];
            equals_one = equals_one && batch.value[i][lane] == one[i][lane];
            equals_one_plus_n = equals_one_plus_n && batch.value[i][lane] == (carry & digit_mask);
        }
        passed[chosen[lane]] = equals_one || equals_one_plus_n;
    }
}

} // namespace

const LaneKernel* fastest_kernel() {
    return ifma_kernel() != nullptr ? ifma_kernel() : avx2_kernel();
}

std::vector<bool> fermat_test(std::span<const Integer> numbers, const LaneKernel* kernel) {
    std::vector<bool> passed(numbers.size());
    std::vector<std::size_t> waiting;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (kernel != nullptr && fits(*kernel, numbers[i])) {
            waiting.push_back(i);
        } else {
            passed[i] = passes_portable(numbers[i]);
        }
        if (!waiting.empty() && (std::ssize(waiting) == kernel->lanes || i + 1 == numbers.size())) {
            test_batch(*kernel, numbers, waiting, passed);
            waiting.clear();
        }
    }
    return passed;
}

} // namespace sporadic
