# Installs system packages. Callers use Debian's package names, which are translated for other systems.

may_install() { has apt-get && [ "$(id -u)" = 0 ]; }

# Installs the packages when running as root with apt. Otherwise it prints the command to run, and stops the script.
install_packages() {
  if may_install; then
    say "Installing $*"
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
  else
    die "a system package is missing. Run this, then try again:
  $(install_command "$@")"
  fi
}

install_command() {
  if has apt-get; then echo "sudo apt-get update && sudo apt-get install -y $*"
  elif has dnf; then echo "sudo dnf install -y $(names_in 2 "$@")"
  elif has pacman; then echo "sudo pacman -S --needed $(names_in 3 "$@")"
  elif has apk; then echo "sudo apk add $(names_in 4 "$@")"
  else mac_command "$1"
  fi
}

# Debian               Fedora        Arch         Alpine
other_names='
build-essential        gcc-c++       gcc          build-base
chromium-driver        chromedriver  chromium     chromium-chromedriver
default-jdk-headless   java-devel    jdk-openjdk  openjdk21-jdk
firefox-esr            firefox       firefox      firefox
python3                python3       python       python3'

# names_in COLUMN NAME...: translates names to a column of the table above. A name that is not there stays as it is.
names_in() {
  local column=$1 name
  shift
  for name; do
    awk -v name="$name" -v column="$column" '$1 == name { found = $column } END { print found ? found : name }' <<< "$other_names"
  done | xargs
}

mac_command() {
  case $1 in
    build-essential | python3) echo "xcode-select --install" ;;
    nodejs) echo "brew install node" ;;
    chromium) echo "brew install --cask google-chrome" ;;
    firefox*) echo "brew install --cask firefox" ;;
    default-jdk-headless) echo "brew install --cask temurin" ;;
    # Homebrew has disabled its chromedriver package.
    chromium-driver) echo "npx @puppeteer/browsers install chromedriver@stable  # and set CHROMEDRIVER to the path that it prints" ;;
  esac
}
