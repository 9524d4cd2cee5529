#include "algebra/lane_kernels.h"

#include <utility>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace sporadic {

#if defined(__x86_64__)

// The kernels use C arrays, because std::array would drop the vector types' attributes.
namespace {

// With 29-bit digits, a column of up to 21 doubled products and their reduction fits in 64 bits.
constexpr int avx2_digit_bits = 29;
constexpr int ifma_digit_bits = 52;

__attribute__((target("avx2"))) __m256i load(const LaneBatch::Digit& words) {
    return _mm256_load_si256(reinterpret_cast<const __m256i*>(words.data()));
}

template <int Size> __attribute__((target("avx2"))) void raise_two_avx2(LaneBatch& batch) {
    constexpr int digit_bits = avx2_digit_bits;
    __m256i n[Size];
    __m256i x[Size];
    __m256i twice[Size];
    __m256i m[Size];
    for (int i = 0; i < Size; ++i) {
        n[i] = load(batch.modulus[i]);
        x[i] = load(batch.value[i]);
    }
    const __m256i inverse = load(batch.inverse);
    const __m256i mask = _mm256_set1_epi64x((1LL << digit_bits) - 1);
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

template <int Size> __attribute__((target("avx512f,avx512ifma"))) void raise_two_ifma(LaneBatch& batch) {
    constexpr int digit_bits = ifma_digit_bits;
    __m512i n[Size];
    __m512i x[Size];
    for (int i = 0; i < Size; ++i) {
        n[i] = _mm512_load_si512(batch.modulus[i].data());
        x[i] = _mm512_load_si512(batch.value[i].data());
    }
    const __m512i inverse = _mm512_load_si512(batch.inverse.data());
    for (long bit = batch.bits - 1; bit >= 0; --bit) {
        // x ← x²·2ᵉ/R row by row, where e is this bit of n − 1 in each lane. No column reaches 2⁶⁰.
        const __m512i doubling = (n[bit / digit_bits] >> bit % digit_bits) & (bit == 0 ? 0 : 1);
        __m512i t[2 * Size] = {};
#pragma GCC unroll 16
        for (int i = 0; i < Size; ++i) {
#pragma GCC unroll 16
            for (int j = i + 1; j < Size; ++j) {
                t[i + j] = _mm512_madd52lo_epu64(t[i + j], x[i], x[j]);
                t[i + j + 1] = _mm512_madd52hi_epu64(t[i + j + 1], x[i], x[j]);
            }
        }
#pragma GCC unroll 16
        for (long i = 0; i < Size; ++i) {
            t[2 * i] = _mm512_madd52lo_epu64(t[2 * i] << 1, x[i], x[i]) << doubling;
            t[2 * i + 1] = _mm512_madd52hi_epu64(t[2 * i + 1] << 1, x[i], x[i]) << doubling;
        }
#pragma GCC unroll 16
        for (int i = 0; i < Size; ++i) {
            const __m512i m = _mm512_madd52lo_epu64(_mm512_setzero_si512(), t[i], inverse);
#pragma GCC unroll 16
            for (int j = 0; j < Size; ++j) {
                t[i + j] = _mm512_madd52lo_epu64(t[i + j], m, n[j]);
                t[i + j + 1] = _mm512_madd52hi_epu64(t[i + j + 1], m, n[j]);
            }
            t[i + 1] += t[i] >> digit_bits;
        }
        __m512i carry = _mm512_setzero_si512();
#pragma GCC unroll 16
        for (int i = 0; i < Size; ++i) {
            carry += t[Size + i];
            x[i] = carry & ((1LL << digit_bits) - 1);
            carry >>= digit_bits;
        }
    }
    for (int i = 0; i < Size; ++i) {
        _mm512_store_si512(batch.value[i].data(), x[i]);
    }
}

template <class Offsets> struct SizedKernels;
template <int... Offsets> struct SizedKernels<std::integer_sequence<int, Offsets...>> {
    static constexpr std::array avx2{&raise_two_avx2<LaneBatch::min_digits + Offsets>...};
    static constexpr std::array ifma{&raise_two_ifma<LaneBatch::min_digits + Offsets>...};
};
using EverySize = SizedKernels<std::make_integer_sequence<int, LaneBatch::max_digits - LaneBatch::min_digits + 1>>;

} // namespace

const LaneKernel* avx2_kernel() {
    static constexpr LaneKernel kernel{4, avx2_digit_bits, EverySize::avx2};
    return __builtin_cpu_supports("avx2") ? &kernel : nullptr;
}

const LaneKernel* ifma_kernel() {
    static constexpr LaneKernel kernel{8, ifma_digit_bits, EverySize::ifma};
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512ifma") ? &kernel : nullptr;
}

#else

const LaneKernel* avx2_kernel() {
    return nullptr;
}

const LaneKernel* ifma_kernel() {
    return nullptr;
}

#endif

} // namespace sporadic
