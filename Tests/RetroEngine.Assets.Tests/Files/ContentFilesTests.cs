namespace RetroEngine.Assets.Tests;

public sealed class ContentFilesTests : IDisposable
{
    private readonly DiskFolder _disk = new();

    public void Dispose() => _disk.Dispose();

    [Theory]
    [InlineData("game")]
    [InlineData("game.zip")]
    [InlineData("game.pack")]
    public void Paths_follow_one_rule_in_folders_zips_and_packs(string source)
    {
        _disk.Write("secret.txt", "outside");
        _disk.Write("game/Art/Hero.txt", "hero");
        System.IO.Compression.ZipFile.CreateFromDirectory(
            _disk["game"], _disk["game.zip"], default, includeBaseDirectory: true);
        PackWriter.PackFolder(_disk["game"], _disk["game.pack"]);
        using var files = _disk.Mount(source);
        var warnings = new List<string>();
        files.Warned += fault => warnings.Add(fault.ToString());

        Assert.Equal(["Art/Hero.txt"], files.List("Art"));
        Assert.All(
            [@".\Art\Hero.txt", "x/../Art//Hero.txt", "art/hero.TXT", "art/hero.TXT"],
            path => Assert.Equal("hero", files.ReadText(path)));
        Assert.Equal(["art/hero.TXT:1:1: warning: the file is spelled 'Art/Hero.txt'; use that letter case"], warnings);
        Assert.Contains("did you mean 'Art/Hero.txt'?", Refusal.Of(() => files.ReadBytes("Art/Hreo.txt")));
        Assert.False(files.Exists("Art"));
        Assert.All(
            ["../secret.txt", @"Art\..\..\secret.txt", _disk["secret.txt"], @"C:\secret.txt"],
            path => Assert.Contains("leads outside", Refusal.Of(() => files.ReadBytes(path))));
    }

    [Fact]
    public void A_later_layer_wins_until_it_is_unmounted()
    {
        var game = new MemorySource();
        var mod = new MemorySource();
        game.Write("a.txt", "game");
        game.Write("b.txt", "game");
        mod.Write("A.txt", "mod");
        using var files = new ContentFiles();
        var lower = files.Mount(game, "game");
        var upper = files.Mount(mod, "mod");
        Assert.Equal(("mod", "game"), (files.ReadText("a.txt"), lower.ReadText("a.txt")));
        Assert.Equal(["A.txt", "b.txt"], files.List());
        files.Unmount(upper);
        Assert.Equal("game", files.ReadText("a.txt"));
    }

    [Fact]
    public void Two_spellings_need_the_exact_one()
    {
        var source = new MemorySource();
        source.Write("ab.txt", "lower");
        source.Write("AB.txt", "upper");
        using var files = new ContentFiles();
        files.Mount(source, "game");
        Assert.Equal("upper", files.ReadText("AB.txt"));
        Assert.Contains("differ only in letter case", Refusal.Of(() => files.ReadBytes("Ab.txt")));
    }

    [Fact]
    public void A_link_is_followed_only_within_the_root()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "making links needs a privilege there");
        _disk.Write("game-private/secret.txt", "outside");
        File.CreateSymbolicLink(_disk["game/alias.txt"], _disk.Write("game/real.txt", "inside"));
        Directory.CreateSymbolicLink(_disk["game/out"], "../game-private");
        File.CreateSymbolicLink(_disk["game/through.txt"], "out/secret.txt");
        Directory.CreateSymbolicLink(_disk["game/again"], ".");
        using var files = _disk.Mount("game");
        Assert.Equal(["alias.txt", "real.txt"], files.List());
        Assert.Equal("inside", files.ReadText("alias.txt"));
        Assert.All(
            ["out/secret.txt", "through.txt"],
            path => Assert.Contains("leads outside", Refusal.Of(() => files.ReadBytes(path))));
    }

    [Fact]
    public void Saving_by_rename_reports_the_file()
    {
        _disk.Write("game/art/a.txt", "old");
        using var files = _disk.Mount("game");
        files.Watch();
        File.Move(_disk.Write("draft.txt", "new"), _disk["game/art/a.txt"], overwrite: true);
        Assert.True(
            SpinWait.SpinUntil(
                () => files.TryTakeChange(out string path) && path == "art/a.txt", TimeSpan.FromSeconds(30)));
        Assert.Equal("new", files.ReadText("art/a.txt"));
    }

    [Fact]
    public void A_change_waits_until_its_writer_is_quiet_and_waiting_allocates_nothing()
    {
        var clock = new SteppedClock();
        var queue = new ChangeQueue(clock);
        queue.AddWhenQuiet("a.txt");
        clock.Now += ChangeQueue.QuietTime / 2;
        queue.AddWhenQuiet("a.txt");
        clock.Now += ChangeQueue.QuietTime * 0.75;
        Assert.False(queue.TryTake(out _));
        long before = GC.GetAllocatedBytesForCurrentThread();
        queue.TryTake(out _);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        clock.Now += ChangeQueue.QuietTime;
        Assert.Equal((true, false), (queue.TryTake(out _), queue.TryTake(out _)));
    }

    private sealed class SteppedClock : TimeProvider
    {
        public TimeSpan Now { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Now.Ticks;
    }
}
