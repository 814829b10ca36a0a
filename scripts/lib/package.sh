# shellcheck shell=bash
# Sourced by scripts/test.

# Solves a wall in a crate outside the checkout: once from the packaged core, and once from a git URL.
check_package() {
  local scratch source
  scratch=$(mktemp -d)
  cargo package --quiet --locked --allow-dirty --no-verify --package heatstack-core --target-dir "$scratch"
  tar -xzf "$scratch"/package/heatstack-core-*.crate -C "$scratch"

  # A repository of the files as they are now, committed or not.
  mkdir "$scratch/repository"
  cp -R Cargo.toml Cargo.lock core fuzz src "$scratch/repository"
  git -C "$scratch/repository" init --quiet
  git -C "$scratch/repository" add --all
  git -C "$scratch/repository" -c user.name=Heatstack -c user.email=heatstack@example.org commit --quiet --no-verify -m Copy

  for source in "--path $(echo "$scratch"/heatstack-core-*)" "--git file://$scratch/repository"; do
    rm -rf "$scratch/user"
    cargo new --quiet --vcs none "$scratch/user"
    cp core/examples/wall.rs "$scratch/user/src/main.rs"
    cp Cargo.lock "$scratch/user"
    # shellcheck disable=SC2086 # It is an option and its value.
    cargo add --quiet --manifest-path "$scratch/user/Cargo.toml" heatstack-core $source
    # 0.7 W/(m·K) · 20 m² · 70 K / 0.25 m
    [ "$(cargo run --quiet --manifest-path "$scratch/user/Cargo.toml" --target-dir target/package-check)" = "3920 W" ] ||
      give_up "A crate that takes the core by $source got the wrong answer."
  done
  rm -rf "$scratch"
}
