using System.Buffers;
using MessagePack;

namespace RetroEngine.Cli.Tests;

/// <summary>Raises the format of one fixture at a time, as a later release would.</summary>
public sealed class NewerFormatTests : IDisposable
{
    private const int Newer = 99;

    private readonly TempFolder _folder = new();

    public NewerFormatTests()
    {
        foreach (string file in Directory.GetFiles(FixtureTests.PathOf(""), "*", SearchOption.AllDirectories))
        {
            File.Copy(file, _folder.Write(Path.GetRelativePath(FixtureTests.PathOf(""), file), ""), overwrite: true);
        }
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("project/project.toml", "project", 1)]
    [InlineData("project/gem.scene.toml", "project", 1)]
    [InlineData("game.pack", "game.pack", 1)]
    [InlineData("run.replay", "project --replay run.replay", 1)]
    [InlineData("mod/mod.toml", "project --mod mod", 0)]
    [InlineData("mod/main.patch.toml", "project --mod mod", 0)]
    [InlineData("user/settings.dat", "project", 0)]
    [InlineData("user/saves/slot.save", "project", 0)]
    public void A_newer_file_is_refused_by_name_and_left_untouched(string name, string arguments, int exitCode)
    {
        byte[] newer = Raise(name);
        var words = arguments.Split(' ').Select(word => word.StartsWith('-') ? word : _folder.PathOf(word));
        var run = Retro.Call(["run", .. words, "--headless", "--frames", "3", "--user-dir", _folder.PathOf("user")]);
        Assert.Contains(Path.GetFileName(name), run.Errors);
        Assert.Contains($"{Newer}", run.Errors);
        Assert.Contains("update", run.Errors);
        Assert.Equal(exitCode, run.ExitCode);
        Assert.Equal(newer, File.ReadAllBytes(_folder.PathOf(name)));
    }

    [Fact]
    public void Saving_does_not_replace_a_newer_save_or_settings()
    {
        string[] names = ["user/saves/slot.save", "user/settings.dat"];
        byte[][] newer = [.. names.Select(Raise)];
        using (var game = new DiskGame(
            _folder.PathOf("project"), new AppOptions { UserFolder = _folder.PathOf("user") }))
        {
            game.App.Settings.Set("volume.music", 1f);
            Assert.False(game.App.Saves.Save("slot", new SaveData()));
        }

        Assert.Equal(newer, names.Select(name => File.ReadAllBytes(_folder.PathOf(name))));
    }

    private static byte[] Reseal(byte[] file)
    {
        var reader = new MessagePackReader(file);
        reader.ReadArrayHeader();
        string kind = reader.ReadString()!;
        byte[] payload = Envelope.Open(kind, file)!;
        var buffer = new ArrayBufferWriter<byte>();
        var writer = new MessagePackWriter(buffer);
        writer.WriteArrayHeader(4);
        writer.Write(kind);
        writer.Write(Newer);
        writer.Write(Envelope.Checksum(payload, Newer));
        writer.Write(payload);
        writer.Flush();
        return buffer.WrittenSpan.ToArray();
    }

    private byte[] Raise(string name)
    {
        string path = _folder.PathOf(name);
        byte[] bytes = File.ReadAllBytes(path);
        bytes = Path.GetExtension(name) switch
        {
            ".toml" =>
                System.Text.Encoding.UTF8.GetBytes(File.ReadAllText(path).Replace("format = 1", $"format = {Newer}")),
            ".pack" => [.. PackFormat.Magic, Newer, .. bytes[(PackFormat.Magic.Length + 1)..]],
            _ => Reseal(bytes),
        };
        File.WriteAllBytes(path, bytes);
        return bytes;
    }
}
