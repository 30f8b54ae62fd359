// The programs that run on the card. `device.rs` says what each does, and `cuda.rs` lays out their arguments and grids.
// After a change, `python3 -m benches ptx` compiles this file to `kernels.ptx`.
//
// A word is a residue x with |x| < p: a short with p < 2^16, or an int with |x| < 2^30. Results are centred.

typedef unsigned char u8;
typedef unsigned int u32;
typedef unsigned long long u64;
typedef long long i64;

constexpr u32 WARP = 0xffffffff;

struct Modulus {
    u64 p;
    u64 reciprocal; // (2^64 - 1) / p
    u64 offset;     // The largest multiple of p up to 2^63
    i64 radix;      // 2^32 modulo p, centred

    // For |x| < 2^63 - 2^31. Barrett's quotient is at most 1 too small, so the remainder is below 2p < 2^32.
    __device__ int reduce(i64 x) const {
        u64 positive = (u64)x + offset;
        u32 r = (u32)positive - (u32)__umul64hi(positive, reciprocal) * (u32)p;
        r = min(r, r - (u32)p);
        return (int)(r > (u32)p / 2 ? r - (u32)p : r);
    }

    // A number congruent to x, and below 2^61 + 2^32 in absolute value.
    __device__ i64 fold(i64 x) const { return (i64)(u32)x + (i64)(int)(x >> 32) * (int)radix; }
};

struct Axis {
    const u32* list;
    u64 step;

    __device__ u64 operator[](u32 k) const { return (list ? list[k] : k) * step; }
};

struct View {
    char* base;
    Axis rows, columns;
};

template <class W, int N> struct alignas(N * sizeof(W)) Words {
    W at[N];
};

struct Copy {
    View from, to;
    u64 rows, columns;
};

// A block takes 32 x 32 cells, so that a transposition too uses all that it brings into the cache.
template <class W> __device__ void copy(const Copy& a) {
    u32 across = ((u32)a.columns + 31) / 32;
    u32 j = blockIdx.x % across * 32 + threadIdx.x % 32, top = blockIdx.x / across * 32;
    if (j >= a.columns) return;
    const char* from = a.from.base + a.from.columns[j];
    char* to = a.to.base + a.to.columns[j];
#pragma unroll 1
    for (u32 i = top + threadIdx.x / 32; i < min(top + 32, (u32)a.rows); i += 8)
        *(W*)(to + a.to.rows[i]) = *(const W*)(from + a.from.rows[i]);
}

struct Mark {
    View matrix;
    u64 rows, columns;
    u8* marks;
};

template <class W> __device__ void mark(const Mark& a) {
    u32 j = blockIdx.x * blockDim.x + threadIdx.x;
    if (j >= a.columns) return;
    const char* column = a.matrix.base + a.matrix.columns[j];
    int any = 0;
    for (u32 i = 0; i < a.rows; i++) any |= *(const W*)(column + a.matrix.rows[i]);
    a.marks[j] = any != 0;
}

// Products run on the tensor cores, which multiply signed bytes. A word is split into one limb for each of its bytes.
//
// A line is a row of the left factor or a column of the right one. A step is 32 terms. A packed factor is a sequence
// [tile of lines][step][limb][group of 16 lines][thread of a warp] of 16 bytes, which are that thread's operand.
template <class W> struct Shape {
    static constexpr int LIMBS = sizeof(W), GROUPS = 16 / LIMBS, LINES = 16 * GROUPS;
};
// The operands of one step of one tile.
constexpr int STEP = 512;

// The tensor cores number the lines of a group as (g, half). In this order a thread's results are four neighbours.
__device__ u32 line_of(u32 g, u32 half) { return g / 2 * 4 + half * 2 + g % 2; }

struct Pack {
    Modulus modulus;
    View matrix;
    u64 first, lines, depth;
    uint4* packed;
};

template <class W> __device__ void pack(const Pack& a) {
    typedef Shape<W> S;
    u32 steps = ((u32)a.depth + 31) / 32, step = blockIdx.x % steps;
    u32 group = blockIdx.x / steps * 8 + threadIdx.x / 32, thread = threadIdx.x % 32;
    u64 rows[2];
    bool is_inside[2];
#pragma unroll
    for (int half = 0; half < 2; half++) {
        u32 line = 16 * group + line_of(thread / 4, half);
        is_inside[half] = line >= a.first && line < a.lines;
        rows[half] = is_inside[half] ? a.matrix.rows[line] : 0;
    }
    u32 limbs[S::LIMBS][4] = {};
#pragma unroll
    for (int t = 0; t < 8; t++) {
        u32 k = 32 * step + thread % 4 * 8 + t;
        if (k >= a.depth) break;
        const char* column = a.matrix.base + a.matrix.columns[k];
#pragma unroll
        for (int half = 0; half < 2; half++) {
            int x = is_inside[half] ? *(const W*)(column + rows[half]) : 0;
            // Two signed bytes reach from -32896 to 32639.
            if (S::LIMBS == 2 && x > 32639) x -= (int)a.modulus.p;
#pragma unroll
            for (int limb = 0; limb < S::LIMBS; limb++) {
                limbs[limb][t / 4 * 2 + half] |= (u32)(x & 255) << t % 4 * 8;
                x = (x + 128) >> 8;
            }
        }
    }
    uint4* out = a.packed + ((u64)(group / S::GROUPS) * steps + step) * STEP + group % S::GROUPS * 32 + thread;
#pragma unroll
    for (int limb = 0; limb < S::LIMBS; limb++)
        out[limb * S::GROUPS * 32] = make_uint4(limbs[limb][0], limbs[limb][1], limbs[limb][2], limbs[limb][3]);
}

__device__ __forceinline__ void multiply(int (&sum)[4], uint4 left, u32 early, u32 late) {
    asm("mma.sync.aligned.m16n8k32.row.col.s32.s8.s8.s32 {%0,%1,%2,%3}, {%4,%5,%6,%7}, {%8,%9}, {%0,%1,%2,%3};"
        : "+r"(sum[0]), "+r"(sum[1]), "+r"(sum[2]), "+r"(sum[3])
        : "r"(left.x), "r"(left.y), "r"(left.z), "r"(left.w), "r"(early), "r"(late));
}

__device__ __forceinline__ void prefetch(uint4* to, const uint4* from) {
    asm volatile("cp.async.cg.shared.global [%0], [%1], 16;" ::"r"((u32)__cvta_generic_to_shared(to)), "l"(from) : "memory");
}

struct Product {
    Modulus modulus;
    const uint4 *left, *right;
    View result;
    u64 rows, columns, depth, keeps;
};

// There is one 32-bit sum for each power of 256. A term adds at most LIMBS products to it, of at most 2^14 each.
// So with a depth of at most 2^14 it stays within 2^30.
template <class W> __device__ void product(const Product& a) {
    typedef Shape<W> S;
    // The eight warps stand in two rows of four. Each has so many groups of each factor.
    constexpr int HIGH = S::GROUPS / 2, WIDE = S::GROUPS / 4, POWERS = 2 * S::LIMBS - 1, STAGES = 3, BAND = 12;
    __shared__ uint4 stages[STAGES][2][STEP];

    // Blocks that run together lie in a band of rows, and so share their factors in the cache.
    u32 down = ((u32)a.rows + S::LINES - 1) / S::LINES, across = ((u32)a.columns + S::LINES - 1) / S::LINES;
    u32 top = blockIdx.x / (BAND * across) * BAND, place = blockIdx.x % (BAND * across), height = min(BAND, down - top);
    u32 row_tile = top + place % height, column_tile = place / height, steps = ((u32)a.depth + 31) / 32;
    u32 thread = threadIdx.x % 32, row_group = threadIdx.x / 128 * HIGH, column_group = threadIdx.x / 32 % 4 * WIDE;
    const uint4* left = a.left + (u64)row_tile * steps * STEP + threadIdx.x;
    const uint4* right = a.right + (u64)column_tile * steps * STEP + threadIdx.x;
    auto fetch = [&](u32 step) {
        if (step < steps) {
#pragma unroll
            for (int k = 0; k < STEP; k += 256) {
                prefetch(&stages[step % STAGES][0][k + threadIdx.x], left + step * STEP + k);
                prefetch(&stages[step % STAGES][1][k + threadIdx.x], right + step * STEP + k);
            }
        }
        asm volatile("cp.async.commit_group;" ::: "memory");
    };

    int sums[HIGH][WIDE][POWERS][2][4] = {};
    fetch(0);
    fetch(1);
#pragma unroll 1
    for (u32 step = 0; step < steps; step++) {
        asm volatile("cp.async.wait_group 1;" ::: "memory");
        __syncthreads();
        const uint4 *lefts = stages[step % STAGES][0] + thread, *rights = stages[step % STAGES][1] + thread;
        uint4 y[WIDE][S::LIMBS];
#pragma unroll
        for (int k = 0; k < WIDE * S::LIMBS; k++)
            y[k % WIDE][k / WIDE] = rights[(k / WIDE * S::GROUPS + column_group + k % WIDE) * 32];
#pragma unroll
        for (int k = 0; k < HIGH * S::LIMBS; k++) {
            int i = k % HIGH, limb = k / HIGH;
            uint4 x = lefts[(limb * S::GROUPS + row_group + i) * 32];
#pragma unroll
            for (int l = 0; l < WIDE * S::LIMBS; l++) {
                int j = l % WIDE, other = l / WIDE;
                multiply(sums[i][j][limb + other][0], x, y[j][other].x, y[j][other].z);
                multiply(sums[i][j][limb + other][1], x, y[j][other].y, y[j][other].w);
            }
            if (k == 0) fetch(step + 2);
        }
    }

#pragma unroll
    for (int k = 0; k < 2 * HIGH; k++) {
        int i = k / 2, half = k % 2;
        u32 row = row_tile * S::LINES + 16 * (row_group + i) + line_of(thread / 4, half);
        if (row >= a.rows) continue;
        W* cells = (W*)(a.result.base + a.result.rows[row]);
#pragma unroll
        for (int j = 0; j < WIDE; j++) {
            u32 column = column_tile * S::LINES + 16 * (column_group + j) + thread % 4 * 4;
            if (column >= a.columns) continue;
            Words<W, 4> words = {};
            if (a.keeps) words = *(Words<W, 4>*)(cells + column);
#pragma unroll
            for (int c = 0; c < 4; c++) {
                // Horner's rule, with a reduction after four powers, stays below 2^56.
                i64 total = 0;
#pragma unroll
                for (int power = POWERS - 1; power >= 0; power--) {
                    total = 256 * total + sums[i][j][power][c / 2][2 * half + c % 2];
                    if (power == 3) total = a.modulus.reduce(total);
                }
                words.at[c] = a.modulus.reduce(words.at[c] - total);
            }
            *(Words<W, 4>*)(cells + column) = words;
        }
    }
}

// The lanes of a sweep lie in strips of 512 bytes, one for a warp. A strip has its part of every slot, and marks those that are not 0.
struct Strips {
    uint4* words;
    u8* marks;
    u64 slots;
};

struct Entries {
    Strips strips;
    const int3* list;
    u64 count, first;
};

template <class W> __device__ void enter(const Entries& a) {
    constexpr u32 LANES = 512 / sizeof(W);
    u32 k = blockIdx.x * blockDim.x + threadIdx.x;
    if (k >= a.count) return;
    int3 entry = a.list[k];
    u32 lane = (u32)entry.x - (u32)a.first;
    u64 slot = lane / LANES * a.strips.slots + (u32)entry.y;
    ((W*)a.strips.words)[slot * LANES + lane % LANES] = entry.z;
    a.strips.marks[slot] = 1;
}

struct Sweep {
    Modulus modulus;
    Strips strips;
    const u64* starts;
    const int2* terms;
    const u32 *order, *levels;
    u64 inputs, count;
};

// A warp sums one list in one strip. Several levels are taken by a single block for each strip, whose warps meet after each.
//
// The sums have 64 bits. A product of shorts is at most 2^30, so fewer than 2^32 of them need no care. One of ints is
// below 2^60, and those are folded after every four: 2^61 + 2^32 + 2^62 < 2^63 - 2^31.
template <class W> __device__ void sweep(const Sweep& a) {
    constexpr int LANES = 16 / sizeof(W), TOGETHER = 4;
    typedef Words<W, LANES> Part;
    u32 thread = threadIdx.x % 32, warps = blockDim.x / 32;
    Part* parts = (Part*)a.strips.words + blockIdx.y * a.strips.slots * 32 + thread;
    u8* marks = a.strips.marks + blockIdx.y * a.strips.slots;
    for (u32 level = 0; level < a.count; level++) {
        u32 last = a.levels[level + 1];
        for (u32 k = a.levels[level] + blockIdx.x * warps + threadIdx.x / 32; k < last; k += gridDim.x * warps) {
            u32 list = a.order[k];
            i64 sums[LANES] = {};
            for (u64 next = a.starts[list], end = a.starts[list + 1]; next < end; next += 32) {
                bool is_inside = next + thread < end;
                int2 term = is_inside ? a.terms[next + thread] : make_int2(0, 0);
                u32 waiting = __ballot_sync(WARP, is_inside && marks[(u32)term.x]);
                while (waiting) {
                    uint4 sources[TOGETHER] = {};
                    int factors[TOGETHER];
#pragma unroll
                    for (int t = 0; t < TOGETHER; t++) {
                        int owner = __ffs(waiting) - 1;
                        u64 source = (u32)__shfl_sync(WARP, term.x, owner);
                        factors[t] = __shfl_sync(WARP, term.y, owner);
                        if (waiting) sources[t] = *(const uint4*)(parts + source * 32);
                        waiting &= waiting - 1;
                    }
#pragma unroll
                    for (int lane = 0; lane < LANES; lane++) {
#pragma unroll
                        for (int t = 0; t < TOGETHER; t++)
                            asm("mad.wide.s32 %0, %1, %2, %0;" : "+l"(sums[lane]) : "r"((int)((const W*)&sources[t])[lane]), "r"(factors[t]));
                        if (sizeof(W) == 4) sums[lane] = a.modulus.fold(sums[lane]);
                    }
                }
            }
            Part part;
            int any = 0;
#pragma unroll
            for (int lane = 0; lane < LANES; lane++) any |= part.at[lane] = a.modulus.reduce(sums[lane]);
            parts[(a.inputs + list) * 32] = part;
            any = __any_sync(WARP, any);
            if (thread == 0) marks[a.inputs + list] = any;
        }
        __syncthreads();
    }
}

#define FOR_BOTH_WORDS(name, Arguments, ...)                                                              \
    extern "C" __global__ void __launch_bounds__(__VA_ARGS__) name##2(Arguments a) { name<short>(a); } \
    extern "C" __global__ void __launch_bounds__(__VA_ARGS__) name##4(Arguments a) { name<int>(a); }

FOR_BOTH_WORDS(copy, Copy, 256)
FOR_BOTH_WORDS(mark, Mark, 256)
FOR_BOTH_WORDS(pack, Pack, 256)
FOR_BOTH_WORDS(product, Product, 256, 1)
FOR_BOTH_WORDS(enter, Entries, 256)
FOR_BOTH_WORDS(sweep, Sweep, 256, 4)
