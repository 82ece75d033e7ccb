# Sourced by .ci/run. Installs the browsers where it can; the tests name those that they do not find.

if grep -qsx 'ID=debian' /etc/os-release && [ "$(id -u)" = 0 ]; then
  # Firefox 100 needs the last one.
  packages=(chromium-headless-shell firefox-esr webkit2gtk-driver xvfb xauth libdbus-glib-1-2)
  if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${packages[@]}" >/dev/null
  fi
else
  skipped "Installing Chromium, Firefox and WebKit" "it takes root on Debian"
fi

# Debian has neither the oldest Firefox that we support nor a driver for any.
if command -v micromamba >/dev/null; then
  prefix=$PWD/node_modules/.cache/firefox-100
  micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge firefox=100.0 geckodriver=0.37
  export GECKODRIVER_PATH=$prefix/bin/geckodriver OLD_FIREFOX_PATH=$prefix/bin/FirefoxApp/firefox
else
  skipped "Installing Firefox 100 and geckodriver" "micromamba is absent"
fi
