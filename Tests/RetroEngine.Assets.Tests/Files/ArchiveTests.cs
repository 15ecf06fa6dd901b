using System.IO.Compression;

namespace RetroEngine.Assets.Tests;

public class ArchiveTests
{
    internal static byte[] Pack(params string[] order)
    {
        using var stream = new MemoryStream();
        PackWriter.Write(
            new TestFiles { { "a.txt", new string('a', 100) }, { "b/c.txt", "c" }, { "empty", "" } }, order, stream);
        return stream.ToArray();
    }

    internal static byte[] Zip(params string[] names)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (string name in names)
            {
                var entry = zip.CreateEntry(name);
                entry.LastWriteTime = DateTimeOffset.UnixEpoch.AddYears(30);
                using var body = entry.Open();
                body.Write(new byte[100]);
            }
        }

        return stream.ToArray();
    }

    [Fact]
    public void A_pack_depends_on_paths_and_contents_alone() =>
        Assert.Equal(Pack("a.txt", "b/c.txt", "empty"), Pack("empty", @"b\c.txt", "a.txt"));

    [Fact]
    public void A_pack_of_format_1_opens()
    {
        using var pack = new PackSource(Path.Combine(AppContext.BaseDirectory, "Samples", "format-1.pack"));
        Assert.Equal(new string('a', 100), TextDecoder.Decode(pack.Read("a.txt"), "a.txt"));
    }

    [Fact]
    public void No_changed_byte_of_a_pack_changes_a_file_unnoticed()
    {
        byte[] whole = Pack("a.txt", "b/c.txt");
        for (int at = 0; at < whole.Length; at++)
        {
            byte[] bytes = [.. whole];
            bytes[at] ^= 0x40;
            Assert.StartsWith("a.pack", Refusal.Of(() =>
            {
                using var pack = new PackSource(new MemoryStream(bytes), "a.pack");
                return pack.List().Select(pack.Read).ToList();
            }));
        }
    }

    [Theory]
    [InlineData("Game.csproj", false)]
    [InlineData("packages/RetroEngine.1.0.0.nupkg", false)]
    [InlineData("Main.cs", false)]
    [InlineData("bin/Game.dll", false)]
    [InlineData(".gitignore", false)]
    [InlineData("a.tmx~", false)]
    [InlineData("out/Game", false)]
    [InlineData("out/game.pack", false)]
    [InlineData("project.toml", true)]
    [InlineData("models/obj/crate.obj", true)]
    [InlineData("levels/game.pack", true)]
    public void A_pack_leaves_out_code_build_output_exports_and_hidden_files(string path, bool isPacked)
    {
        string[] paths = [path, "Game.csproj", "out/game.pack", "out/THIRD-PARTY-NOTICES.txt"];
        Assert.Equal(isPacked ? [path] : [], PackContents.Among(paths));
    }

    [Fact]
    public void A_pack_never_replaces_a_file_that_it_should_hold()
    {
        using var disk = new DiskFolder();
        string project = disk.Write("game/project.toml", "format = 1");
        Assert.Contains("would replace", Refusal.Of(() => PackWriter.PackFolder(disk["game"], project)));
        Assert.Equal("format = 1", File.ReadAllText(project));
    }

    [Fact]
    public void A_zip_from_explorer_has_its_names_in_the_code_page_of_dos()
    {
        const byte AcuteE = 0x82;
        byte[] bytes = Zip("caf~.txt");
        bytes.AsSpan().Replace((byte)'~', AcuteE);
        using var zip = new ZipSource(new MemoryStream(bytes), "a.zip");
        Assert.Equal(["café.txt"], zip.List());
        Assert.Equal(new byte[100], zip.Read("café.txt"));
    }

    [Theory]
    [InlineData("../evil.txt")]
    [InlineData(@"a\..\..\evil.txt")]
    [InlineData("/evil.txt")]
    public void A_zip_with_an_entry_outside_it_is_refused(string name) =>
        Assert.Contains(
            "leads outside", Refusal.Of(() => new ZipSource(new MemoryStream(Zip("a.txt", name)), "a.zip")));

    [Fact]
    public void A_zip_from_finder_loses_its_wrapping()
    {
        using var zip = new ZipSource(
            new MemoryStream(Zip("My Mod/mod.toml", "__MACOSX/My Mod/._mod.toml", ".DS_Store")), "a.zip");
        Assert.Equal(["mod.toml"], zip.List());
    }

    [Theory]
    [InlineData(1_000_000_000, "too many unpacked bytes")]
    [InlineData(400_000_000, "damaged")]
    public void A_zip_that_states_a_huge_size_is_refused_before_its_memory_is_taken(int size, string cause)
    {
        byte[] bytes = Zip("a.txt");
        BitConverter.GetBytes(size).CopyTo(bytes, bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);
        Assert.Contains(
            cause, Refusal.Cheaply(() => new ZipSource(new MemoryStream(bytes), "a.zip").Read("a.txt")));
    }
}
