#!/usr/bin/env bash
# Gives Debian 12's Rust a wasm32 target, for machines where rustup cannot download one.
# Run as root. It installs Debian packages and writes under /usr/lib/rustlib.
set -euo pipefail
export PATH=/usr/sbin:/usr/bin:/sbin:/bin DEBIAN_FRONTEND=noninteractive

target=wasm32-unknown-unknown
install() { apt-get install -y -qq --no-install-recommends "$@"; }

apt-get update -qq
install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
install "lld-$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')"

# Building an empty crate with -Zbuild-std leaves the standard library among its dependencies.
# LTO needs the bitcode.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cargo init -q --lib --vcs none --name empty
RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=target RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
  cargo build -q --release --target $target -Zbuild-std=std,panic_abort,test

library=$(rustc --print target-libdir --target $target)
rm -f target/$target/release/deps/libempty-*
rm -rf "$library"
mkdir -p "$library"
cp target/$target/release/deps/*.{rlib,rmeta} "$library"
