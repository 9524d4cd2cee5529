#include "algebra/fermat.h"

#include <algorithm>
#include <array>
#include <cstdint>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace sporadic {
namespace {

bool passes_portable(const Integer& n) {
    return n == 2 || (n > 1 && n.is_odd() && pow_mod(2, n - 1, n) == 1);
}

#if defined(__x86_64__)

// With 29-bit digits, a column of up to 21 doubled products and their reduction fits in 64 bits.
constexpr int digit_bits = 29;
constexpr std::uint64_t digit_mask = (1ULL << digit_bits) - 1;
// R > 8n keeps every intermediate value below 2n with no conditional subtraction.
constexpr int spare_bits = 3;
constexpr int min_digits = 3;
constexpr int max_digits = 16;
constexpr int lanes = 4;

using Digits = std::array<std::array<std::uint64_t, lanes>, max_digits>;

struct Batch {
    alignas(32) Digits modulus{};
    alignas(32) Digits value{};                             ///< starts as R mod n and ends as 2ⁿ⁻¹·R, below 2n
    alignas(32) std::array<std::uint64_t, lanes> inverse{}; ///< −1/n modulo one digit
    long bits = 0;
};

__attribute__((target("avx2"))) __m256i load(const std::array<std::uint64_t, lanes>& words) {
    return _mm256_load_si256(reinterpret_cast<const __m256i*>(words.data()));
}

template <int Size> __attribute__((target("avx2"))) void raise_two(Batch& batch) {
    // std::array would drop the vector type's attributes.
    __m256i n[Size];
    __m256i x[Size];
    __m256i twice[Size];
    __m256i m[Size];
    for (int i = 0; i < Size; ++i) {
        n[i] = load(batch.modulus[i]);
        x[i] = load(batch.value[i]);
    }
    const __m256i inverse = load(batch.inverse);
    const __m256i mask = _mm256_set1_epi64x(digit_mask);
    for (long bit = batch.bits - 1; bit >= 0; --bit) {
        // x ← x²·2ᵉ/R column by column, where e is this bit of n − 1 in each lane.
        const __m256i doubling = _mm256_srl_epi64(n[bit / digit_bits], _mm_cvtsi64_si128(bit % digit_bits)) &
                                 _mm256_set1_epi64x(bit == 0 ? 0 : 1);
#pragma GCC unroll 16
        for (int i = 0; i < Size; ++i) {
            twice[i] = x[i] + x[i];
        }
        __m256i carry = _mm256_setzero_si256();
#pragma GCC unroll 32
        for (int column = 0; column < 2 * Size - 1; ++column) {
            const int first = column < Size ? 0 : column - Size + 1;
            __m256i sum = column % 2 == 0 ? _mm256_mul_epu32(x[column / 2], x[column / 2]) : _mm256_setzero_si256();
#pragma GCC unroll 16
            for (int i = first; 2 * i < column; ++i) {
                sum += _mm256_mul_epu32(twice[i], x[column - i]);
            }
            sum = _mm256_sllv_epi64(sum, doubling);
#pragma GCC unroll 16
            for (int i = first; i < (column < Size ? column : Size); ++i) {
                sum += _mm256_mul_epu32(m[i], n[column - i]);
            }
            sum += carry;
            if (column < Size) {
                m[column] = _mm256_mul_epu32(sum, inverse) & mask;
                sum += _mm256_mul_epu32(m[column], n[0]);
            } else {
                x[column - Size] = sum & mask;
            }
            carry = _mm256_srli_epi64(sum, digit_bits);
        }
        x[Size - 1] = carry;
    }
    for (int i = 0; i < Size; ++i) {
        _mm256_store_si256(reinterpret_cast<__m256i*>(batch.value[i].data()), x[i]);
    }
}

template <int... Offsets> constexpr auto make_kernels(std::integer_sequence<int, Offsets...> /*sizes*/) {
    return std::array{&raise_two<min_digits + Offsets>...};
}

void spread(const Integer& n, int size, int lane, Digits& digits) {
    std::array<ulong, max_digits * digit_bits / 64 + 2> words{};
    fmpz_get_ui_array(words.data(), words.size(), n.raw());
    for (int i = 0; i < size; ++i) {
        const int word = i * digit_bits / 64;
        const int shift = i * digit_bits % 64;
        digits[i][lane] = (words[word] >> shift | words[word + 1] << 1U << (63 - shift)) & digit_mask;
    }
}

void test_batch(std::span<const Integer> numbers, std::span<const std::size_t> chosen, std::vector<bool>& passed) {
    static constexpr auto kernels = make_kernels(std::make_integer_sequence<int, max_digits - min_digits + 1>());
    Batch batch;
    for (const std::size_t index : chosen) {
        batch.bits = std::max(batch.bits, numbers[index].bits());
    }
    const int size = static_cast<int>(batch.bits + spare_bits + digit_bits - 1) / digit_bits;
    const Integer radix = Integer::power_of_two(static_cast<long>(size) * digit_bits);
    for (int lane = 0; lane < std::ssize(chosen); ++lane) {
        const Integer& n = numbers[chosen[lane]];
        spread(n, size, lane, batch.modulus);
        spread(radix % n, size, lane, batch.value);
        const std::uint64_t low = batch.modulus[0][lane];
        std::uint64_t inverse = low;
        for (int correct_bits = 3; correct_bits < digit_bits; correct_bits *= 2) {
            inverse *= 2 - low * inverse;
        }
        batch.inverse[lane] = -inverse & digit_mask;
    }
    const Digits one = batch.value;
    kernels.at(size - min_digits)(batch);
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

std::vector<bool> fermat_test_avx2(std::span<const Integer> numbers) {
    std::vector<bool> passed(numbers.size());
    std::vector<std::size_t> suited;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        const Integer& n = numbers[i];
        if (n.sign() > 0 && n.is_odd() && n.bits() > 64 && n.bits() <= max_digits * digit_bits - spare_bits) {
            suited.push_back(i);
        } else {
            passed[i] = passes_portable(n);
        }
    }
    for (std::size_t first = 0; first < suited.size(); first += lanes) {
        test_batch(numbers, std::span(suited).subspan(first, std::min<std::size_t>(lanes, suited.size() - first)),
                   passed);
    }
    return passed;
}

#endif

} // namespace

FermatKernel fastest_fermat_kernel() {
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2")) {
        return FermatKernel::Avx2;
    }
#endif
    return FermatKernel::Portable;
}

std::vector<bool> fermat_test(std::span<const Integer> numbers, [[maybe_unused]] FermatKernel kernel) {
#if defined(__x86_64__)
    if (kernel == FermatKernel::Avx2) {
        return fermat_test_avx2(numbers);
    }
#endif
    std::vector<bool> passed(numbers.size());
    std::transform(numbers.begin(), numbers.end(), passed.begin(), passes_portable);
    return passed;
}

} // namespace sporadic
