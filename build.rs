//! Links the program at a fixed address on Linux.
//!
//! Otherwise the loader patches some 20,000 pointers at each start, which is a quarter of a short run. The price is that the
//! program's own code is not placed at random. The library and the bindings are not affected.

fn main() {
    let target = |key: &str| std::env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default();
    // A static program relocates itself, and is linked with other start files.
    let is_static = target("FEATURE").split(',').any(|feature| feature == "crt-static");
    if target("OS") == "linux" && target("ENV") == "gnu" && target("ARCH") == "x86_64" && !is_static {
        println!("cargo::rustc-link-arg-bins=-no-pie");
    }
    println!("cargo::rerun-if-changed=build.rs");
}
