// Codeforces 1101F by a binary search for each
// truck. It is correct, but too slow to pass.
#include <algorithm>
#include <cstdio>
using namespace std;

struct Truck {
  int start, finish, consumption, refuels;
};
int n, m, km[401];

Truck readTruck() {
  Truck t;
  scanf("%d %d %d %d", &t.start, &t.finish,
        &t.consumption, &t.refuels);
  return t;
}

// Can it arrive with legs of <= limit km?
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

int main() {
  scanf("%d %d", &n, &m);
  for (int i = 1; i <= n; i++)
    scanf("%d", &km[i]);
  long long tank = 0;
  for (int k = 1; k <= m; k++) {
    Truck t = readTruck();
    int reach = findReach(t);
    tank = max(tank,
               1LL * reach * t.consumption);
  }
  printf("%lld\n", tank);
}
