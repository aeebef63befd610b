//! Builds a Java source, and finds the class to run. As on the judge, the class may have any name. The memory limit is
//! applied as the size of the heap, so the memory of the virtual machine itself does not count.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use super::tool::{self, CommandLine, command_line};
use super::{BuiltProgram, SourceFile, first_that_builds};
use crate::stress::FallbackStandard;

/// The folder for the class files, inside the temporary folder.
const CLASSES: &str = "classes";
/// Java does not start with a smaller heap.
const MIN_HEAP_MIB: u64 = 16;

const JVM_FLAGS: [&str; 11] = [
    // These flags copy the judge's settings.
    "-DONLINE_JUDGE=true",
    "-Xss64m",
    "-Xms8m",
    "-XX:NewRatio=5",
    "-XX:TieredStopAtLevel=1",
    "-XX:+UseSerialGC",
    "-Duser.language=en",
    "-Duser.country=US",
    "-Duser.region=US",
    "-Dfile.encoding=UTF-8",
    // Without this flag, Java leaves a file in /tmp.
    "-XX:-UsePerfData",
];

/// The start of every javac command. A flag with `-J` is for the virtual machine that runs javac itself.
const JAVAC: [&str; 6] = [
    "javac",
    "-encoding",
    "UTF-8",
    // We read javac's error messages, so they must be in English.
    "-J-Duser.language=en",
    "-J-XX:-UsePerfData",
    // javac runs only briefly, so it is quicker without the slower of Java's two optimisers.
    "-J-XX:TieredStopAtLevel=1",
];

/// Compiles the source, with Java's preview features if it needs them. `memory` is the memory limit in bytes.
pub fn build(source: &mut SourceFile, memory: u64) -> io::Result<BuiltProgram> {
    let (text, classes) = (source.text.clone(), source.folder.join(CLASSES));
    // The javac of JDK 8 does not make this folder by itself.
    fs::create_dir(&classes)?;
    let source_path = source_path(source)?;
    let javac = |source: &SourceFile, extra_flags: &[OsString]| {
        let paths = command_line([&"-cp", &CLASSES, &"-sourcepath", &source_path, &"-d", &CLASSES, &source.path]);
        tool::run(&[&JAVAC.map(OsString::from), extra_flags, &paths].concat(), source.folder)
    };
    source.copy_as(&format!("{}.java", class_name(&source.name)), &text)?;
    let mut output = javac(source, &[])?;
    // A public class must be in a file with the same name. The judge renames the file, so we do too, and take the name
    // from javac's error message.
    let messages = String::from_utf8_lossy(&output.stderr).into_owned();
    if let Some(wanted) = messages.split("should be declared in a file named ").nth(1).and_then(|it| it.lines().next())
    {
        source.copy_as(wanted, &text)?;
        output = javac(source, &[])?;
    }

    // The first variant is the plain build, which has been run already. The second has the preview flags.
    let preview = preview_flags(source, &output)?;
    let variants: Vec<Option<&CommandLine>> = [None].into_iter().chain(preview.as_ref().map(Some)).collect();
    let used = first_that_builds(source, &variants, |variant| {
        variant.map_or(Ok(output.clone()), |flags| javac(source, flags))
    })?;

    let java = command_line([&java_beside_javac().unwrap_or("java".into()), &"-cp", &CLASSES]);
    let (main, has_no_parameters) = main_class(&classes, source)?;
    // A `void main()` in an ordinary class compiles with any version, but Java 21 to 24 run it only with this flag.
    let preview = (used.is_some() || has_no_parameters).then_some("--enable-preview");
    let last_arguments: CommandLine =
        JVM_FLAGS.into_iter().chain(preview).chain([&*main]).map(OsString::from).collect();
    let command = |heap_flags: &[OsString]| [&java, heap_flags, &last_arguments].concat();
    let limit_mib = (memory >> 20).max(MIN_HEAP_MIB);
    let standard = used.and(FallbackStandard::after_failure("plain Java", "Java with its preview features"));
    Ok(BuiltProgram {
        command: command(&heap_flags(limit_mib)),
        fallback_standard: standard,
        command_with_judges_heap: Some(command(&[format!("-Xmx{limit_mib}m").into()])),
        sets_own_stack_size: true,
        ..BuiltProgram::default()
    })
}

/// Returns the folders in which javac looks for the user's other classes. It expects each class in a folder that is
/// named after its package, so the sources beside the user's file are copied to such a folder.
fn source_path(source: &SourceFile) -> io::Result<OsString> {
    const COPIES: &str = "sources";
    let declared = source.text.lines().find_map(|line| line.trim_start().strip_prefix("package ")?.split(';').next());
    let is_name = |part: &&str| !part.is_empty() && part.chars().all(|it| it.is_alphanumeric() || "_$".contains(it));
    let package: PathBuf = declared.unwrap_or_default().split('.').map(str::trim).filter(is_name).collect();
    let copies = source.folder.join(COPIES).join(&package);
    fs::create_dir_all(&copies)?;
    for entry in fs::read_dir(&source.original_folder).into_iter().flatten().flatten() {
        if entry.path().extension().is_some_and(|extension| extension == "java") && entry.file_name() != *source.name {
            // If a file that is needed cannot be copied, javac names the class that is missing.
            _ = fs::copy(entry.path(), copies.join(entry.file_name()));
        }
    }
    // Other packages are below the folder at which this package's own folders begin.
    let root = source.original_folder.ancestors().nth(package.components().count());
    let root = root.filter(|_| source.original_folder.ends_with(&package));
    Ok(env::join_paths([Path::new(COPIES)].into_iter().chain(root)).unwrap_or(COPIES.into()))
}

/// Returns the `java` of the same JDK as the `javac` on PATH. The `java` on PATH may be older, and then it cannot run
/// the classes.
fn java_beside_javac() -> Option<PathBuf> {
    let javac = which::which("javac").ok()?;
    let link_target = javac.is_symlink().then(|| javac.canonicalize().ok()).flatten();
    let java_beside = |javac: PathBuf| javac.with_file_name("java").with_extension(env::consts::EXE_EXTENSION);
    link_target.into_iter().chain([javac]).map(java_beside).find(|java| java.is_file())
}

/// Chooses the name for our copy of the file. Java names the class after the file if the source declares no class, so
/// the name must be valid for a class.
fn class_name(file_name: &str) -> &str {
    let stem = file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem);
    let is_valid =
        stem.starts_with(|first: char| first.is_ascii_uppercase()) && stem.bytes().all(|it| it.is_ascii_alphanumeric());
    if is_valid { stem } else { "Main" }
}

/// Returns the flags that turn on preview features, if javac's errors ask for them. Java 21 to 24 ask for them when a
/// source declares no class.
fn preview_flags(source: &SourceFile, output: &std::process::Output) -> io::Result<Option<CommandLine>> {
    if !String::from_utf8_lossy(&output.stderr).contains("--enable-preview") {
        return Ok(None);
    }
    let version = tool::run(&command_line([&"javac", &"-J-XX:-UsePerfData", &"-version"]), source.folder)?.stdout;
    let version = String::from_utf8_lossy(&version);
    let release = version.split(|character: char| !character.is_ascii_digit()).find(|digits| !digits.is_empty());
    Ok(release.map(|release| command_line([&"--enable-preview", &"--release", &release])))
}

/// Returns the flags that size the heap. Objects that a program keeps end up in the old generation, so that part gets
/// the memory limit, plus a little for Java itself. The young generation, where garbage is made, is added on top. If
/// the whole heap had only the size of the limit, a program near the limit would spend its time collecting garbage, or
/// would run out of memory. The judge's published flags do that, but it has accepted programs that fail under them.
fn heap_flags(limit_mib: u64) -> [OsString; 2] {
    const JAVA_OVERHEAD_MIB: u64 = 4;
    const YOUNG_GENERATION_MIB: u64 = 8;
    let whole = limit_mib + JAVA_OVERHEAD_MIB + YOUNG_GENERATION_MIB;
    [format!("-Xmx{whole}m").into(), format!("-XX:MaxNewSize={YOUNG_GENERATION_MIB}m").into()]
}

/// Returns the class to run, and whether its `main` has no parameters. If several classes have a `main`, one with
/// parameters is preferred, and after that one that is named like the file.
fn main_class(classes: &Path, source: &SourceFile) -> io::Result<(String, bool)> {
    let file_stems = [source.path.file_stem(), Path::new(&source.name).file_stem()];
    let mut mains = Vec::new();
    for path in files_below(classes)? {
        let bytes = fs::read(&path)?;
        // A class file stores each name after its length, which takes two bytes.
        let has = |name: &[u8]| bytes.windows(name.len()).any(|window| window == name);
        if has(b"\0\x04main") {
            let has_no_parameters = !has(b"([Ljava/lang/String;)V");
            let differs_from_file_name = !file_stems.contains(&path.file_stem());
            // `false` sorts before `true`, so the smallest entry is the preferred class.
            mains.push((has_no_parameters, differs_from_file_name, path));
        }
    }
    let (has_no_parameters, _, main) =
        mains.iter().min().ok_or_else(|| io::Error::other("the program has no class with a main method"))?;
    let main = main.strip_prefix(classes).map_err(io::Error::other)?.with_extension("");
    Ok((main.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "."), *has_no_parameters))
}

/// Lists the files in a folder and in all its subfolders.
fn files_below(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        found.extend(if path.is_dir() { files_below(&path)? } else { vec![path] });
    }
    Ok(found)
}
