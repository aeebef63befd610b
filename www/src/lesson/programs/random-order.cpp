// Codeforces 1101F in random order: a truck gets
// a search only if the tank so far is too small.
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

// Can the truck arrive with legs of at most
// `limit` km?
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

// Returns the smallest limit that is enough.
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

// Puts a random one of the first k trucks in
// place k, for each k from m down to 2.
void shuffleTrucks() {
  mt19937 rng(seed);
  for (int k = m; k > 1; k--)
    swap(trucks[k], trucks[1 + rng() % k]);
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
