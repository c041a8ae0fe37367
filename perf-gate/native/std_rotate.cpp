// Times std::rotate on 32-bit integers. Reads a length and then shifts, as `rotakit shifts`
// prints them, and prints nanoseconds per rotation: the median of several spells.
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <iostream>
#include <iterator>
#include <numeric>
#include <vector>

int main() {
  using Clock = std::chrono::steady_clock;
  constexpr int kSpells = 7;
  constexpr auto kSpell = std::chrono::milliseconds(100);

  std::size_t length = 0;
  std::cin >> length;
  const std::vector<std::size_t> shifts{std::istream_iterator<std::size_t>(std::cin), {}};
  if (shifts.empty() || *std::max_element(shifts.begin(), shifts.end()) >= length) {
    std::cerr << "expected a length and then shifts below it\n";
    return 2;
  }

  std::vector<std::int32_t> values(length);
  std::iota(values.begin(), values.end(), 0);
  const std::size_t shiftPerPass = std::accumulate(shifts.begin(), shifts.end(), std::size_t{0});
  std::size_t totalShift = 0;
  std::vector<double> nanos;
  for (int spell = 0; spell < kSpells; spell++) {
    const auto started = Clock::now();
    std::size_t rotations = 0;
    do {
      for (std::size_t shift : shifts) {
        std::rotate(values.begin(), values.begin() + shift, values.end());
      }
      rotations += shifts.size();
      totalShift = (totalShift + shiftPerPass) % length;
    } while (Clock::now() - started < kSpell);
    nanos.push_back(std::chrono::duration<double, std::nano>(Clock::now() - started).count() / rotations);
  }

  // Reading the result also keeps the compiler from dropping the work.
  for (std::size_t i = 0; i < length; i++) {
    if (static_cast<std::size_t>(values[i]) != (i + totalShift) % length) {
      std::cerr << "wrong result at index " << i << "\n";
      return 1;
    }
  }
  std::sort(nanos.begin(), nanos.end());
  std::cout << std::fixed << nanos[kSpells / 2] << "\n";
}
