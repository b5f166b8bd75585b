//! Gives the Windows executable its icon, version information and manifest.

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=packaging/ensala.ico");
    println!("cargo::rerun-if-changed=packaging/ensala.manifest");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "windows") {
        winresource::WindowsResource::new()
            .set_icon("packaging/ensala.ico")
            .set_manifest(include_str!("ensala.manifest"))
            .set("FileDescription", "ensala")
            .set("OriginalFilename", "ensala.exe")
            .set("LegalCopyright", "MIT licence")
            .compile()?;
    }
    Ok(())
}
