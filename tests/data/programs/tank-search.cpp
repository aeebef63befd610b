// A right solution that searches in litres and follows the fuel, which the lesson's programs do not.
#include <cstdio>
#include <set>
#include <utility>
using namespace std;

int n, m, km[402], s, f, c, r;
set<pair<int, int>> seen;

bool arrives(long long tank) {
  long long fuel = tank;
  int refuels = 0;
  for (int i = s; i < f; i++) {
    long long litres = 1LL * (km[i + 1] - km[i]) * c;
    if (litres > tank) return false;
    if (fuel < litres) fuel = tank, refuels++;
    fuel -= litres;
  }
  return refuels <= r;
}

int main() {
  scanf("%d %d", &n, &m);
  for (int i = 1; i <= n; i++) scanf("%d", &km[i]);
  long long tank = 0;
  for (int k = 0; k < m; k++) {
    scanf("%d %d %d %d", &s, &f, &c, &r);
    if (arrives(tank)) continue;
    long long high = 1e18;
    while (tank < high) {
      long long middle = (tank + high) / 2;
      if (arrives(middle)) high = middle;
      else tank = middle + 1;
    }
  }
  printf("%lld\n", tank);
}
