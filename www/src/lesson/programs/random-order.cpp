// Codeforces 1101F in random order: search only
// the trucks that the tank so far strands.
#include <algorithm>
#include <cstdio>
#include <random>
using namespace std;

struct Truck {
  int start, finish, consumption, refuels;
};
int n, m, km[401];
Truck trucks[250001];
// Where others can write tests against your
// program, take the seed from the clock.
unsigned seed = 1;

Truck readTruck() {
  Truck t;
  scanf("%d %d %d %d", &t.start, &t.finish,
        &t.consumption, &t.refuels);
  return t;
}

// Do legs of at most `limit` km get it there?
bool arrives(Truck t, long long limit) {
  int at = t.start;
  for (int leg = 0; leg <= t.refuels; leg++) {
    int from = at;
    while (at < t.finish &&
           km[at + 1] - km[from] <= limit)
      at++;
  }
  return at == t.finish;
}

// The smallest limit that is enough.
int findReach(Truck t) {
  int low = 1;
  int high = km[t.finish] - km[t.start];
  while (low < high) {
    int mid = (low + high) / 2;
    if (arrives(t, mid))
      high = mid;
    else
      low = mid + 1;
  }
  return low;
}

// Each place gets any of the trucks still left.
void shuffleTrucks() {
  mt19937 dice(seed);
  for (int k = m; k > 1; k--)
    swap(trucks[k], trucks[1 + dice() % k]);
}

int main() {
  scanf("%d %d", &n, &m);
  for (int i = 1; i <= n; i++)
    scanf("%d", &km[i]);
  for (int k = 1; k <= m; k++)
    trucks[k] = readTruck();

  shuffleTrucks();
  long long tank = 0;
  for (int k = 1; k <= m; k++) {
    Truck t = trucks[k];
    long long limit = tank / t.consumption;
    if (arrives(t, limit))
      continue;
    int reach = findReach(t);
    tank = 1LL * reach * t.consumption;
  }
  printf("%lld\n", tank);
}
