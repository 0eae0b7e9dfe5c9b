#!/bin/bash
# Installs Orca and what drives it, on Debian. Usage: install.sh FOLDER
# Debian 12's own Orca names no modal dialog in Firefox, so there the one from backports is unpacked into FOLDER.
set -euo pipefail
folder=$1
packages=(orca at-spi2-core dbus-x11 xdotool openbox xvfb procps python3-dbus python3-psutil python3-setproctitle)
newer=(orca at-spi2-core libatspi2.0-0 gir1.2-atspi-2.0 libatk-bridge2.0-0 libatk1.0-0)
as_root=$([ "$(id -u)" = 0 ] || echo sudo)

if [ "$(dpkg-query -Wf '${db:Status-Status}\n' "${packages[@]}" 2>/dev/null | grep -cx installed)" != "${#packages[@]}" ]; then
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null
fi
dpkg --compare-versions "$(dpkg-query -Wf '${Version}' orca)" ge 48 && exit
[ -x "$folder/usr/bin/orca" ] && exit

# apt gets lists of its own, so that the system's sources stay as they are.
. /etc/os-release
mirror=$(apt-get indextargets --format '$(REPO_URI)' "Release: $VERSION_CODENAME" | sed -n 1p)
mkdir -p "$folder/apt/lists/partial"
cd "$folder/apt"
echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $VERSION_CODENAME-backports main" >sources.list
own=(-qq -o "Dir::Etc::SourceList=$PWD/sources.list" -o Dir::Etc::SourceParts=- -o "Dir::State::Lists=$PWD/lists" -o "Dir::Cache=$PWD")
apt-get "${own[@]}" update
apt-get "${own[@]}" download "${newer[@]/%//$VERSION_CODENAME-backports}"
for package in *.deb; do dpkg-deb --extract "$package" "$folder"; done
sed -i "s|'/usr/lib/python3|'$folder/usr/lib/python3|" "$folder/usr/bin/orca"
