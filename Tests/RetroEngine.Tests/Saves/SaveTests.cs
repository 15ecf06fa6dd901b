namespace RetroEngine.Tests;

public sealed class SaveTests : IDisposable
{
    private const string Hero = "[[node]]\npath = \"Hero\"\nTransform2D = { position = [1, 2], rotation = 30 }\n";

    private readonly TempFolder _user = new();

    private string SlotFile => _user.PathOf("saves/slot.save");

    public void Dispose() => _user.Dispose();

    [Fact]
    public void Values_and_components_come_back_in_another_run()
    {
        using (var game = Start())
        {
            var data = new SaveData();
            data.Set("name", "Ada");
            data.Set("seed", long.MaxValue - 1);
            data.Set("health", 0.1f);
            data.Set("door", new Vector3(1, 2.5f, 3));
            game["Hero"].Get<Transform2D>().Position = new Vector2(0.3f, -7);
            data.Store<Transform2D>(game["Hero"]);
            Assert.True(game.App.Saves.Save("Slot", data));
        }

        using var next = Start();
        Assert.Equal(["slot"], next.App.Saves.Slots);
        var loaded = next.App.Saves.Load("slot")!;
        Assert.Equal("Ada", loaded.Get("name", ""));
        Assert.Equal(long.MaxValue - 1, loaded.Get("seed", 0L));
        Assert.Equal(0.1f, loaded.Get("health", 1f));
        Assert.Equal(new Vector3(1, 2.5f, 3), loaded.Get("door", Vector3.Zero));
        Assert.Equal((9, 9), (loaded.Get("added_later", 9), loaded.Get("name", 9)));
        Assert.True(loaded.Restore(next["Hero"]));
        Assert.Equal(new Vector2(0.3f, -7), next["Hero"].Get<Transform2D>().Position);
    }

    [Fact]
    public void Fields_that_a_save_lacks_keep_their_values_and_unknown_ones_are_kept()
    {
        using var game = Start();
        var data = new SaveData(TomlReader.Read(
            "nodes.\"/Hero\" = { Transform2D = { position = [5, 5], gone = 1 }, Jetpack = { fuel = 3 } }", "old"));
        data.Restore(game["Hero"]);
        var hero = game["Hero"].Get<Transform2D>();
        Assert.Equal((new Vector2(5), 30), (hero.Position, hero.Rotation));
        data.Store<Transform2D>(game["Hero"]);
        Assert.All(["gone = 1", "fuel = 3"], kept => Assert.Contains(kept, data.Root.ToString()));
    }

    [Fact]
    public void The_data_of_an_absent_mod_outlives_a_fresh_save()
    {
        using (var modded = Start())
        {
            var data = new SaveData();
            data.ForMod("pets").Set("cat", "Mog");
            modded.App.Saves.Save("slot", data);
        }

        Save(coins: 2);
        using var game = Start();
        Assert.Equal("Mog", game.App.Saves.Load("slot")!.ForMod("pets").Get("cat", ""));
    }

    [Fact]
    public void Migrations_run_in_order_and_only_on_older_saves()
    {
        Save(coins: 2);
        using var game = Start();
        var saves = game.App.Saves;
        saves.AddMigration(3, data => data.Set("coins", data.Get("coins", 0) + 1));
        saves.AddMigration(2, data => data.Set("coins", data.Get("coins", 0) * 100));
        saves.Save("slot", saves.Load("slot")!);
        Assert.Equal((201, 3), (saves.Load("slot")!.Get("coins", 0), saves.Load("slot")!.Version));
    }

    [Fact]
    public void Any_changed_byte_or_cut_gives_the_save_before()
    {
        Save(coins: 1);
        Save(coins: 2);
        var good = File.ReadAllBytes(SlotFile);
        var store = new DiskStore(_user.Root, _ => { });
        var previous = Envelope.Open("RetroEngine data", File.ReadAllBytes(SlotFile + ".bak"));
        for (var i = 0; i < good.Length; i++)
        {
            File.WriteAllBytes(SlotFile, good[..i]);
            Assert.Equal(previous, store.Read("saves/slot.save"));
            File.WriteAllBytes(SlotFile, [.. good[..i], (byte)(good[i] ^ 0x10), .. good[(i + 1)..]]);
            Assert.Equal(previous, store.Read("saves/slot.save"));
        }

        Assert.Equal(1, Coins());
    }

    [Fact]
    public void Saving_over_a_damaged_file_keeps_the_good_backup()
    {
        Save(coins: 1);
        Save(coins: 2);
        File.WriteAllText(SlotFile, "damaged");
        Save(coins: 3);
        Assert.Equal(3, Coins());
        File.Delete(SlotFile);
        Assert.Equal(1, Coins());
    }

    [Fact]
    public void What_a_kill_leaves_behind_is_ignored()
    {
        Save(coins: 1);
        File.WriteAllText(SlotFile + ".tmp", "half a sa");
        Assert.Equal(1, Coins());
        Save(coins: 2);
        Assert.Equal(2, Coins());
    }

    [Fact]
    public void A_full_disk_fails_the_save_and_keeps_the_last_one()
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "a full disk is imitated with /dev/full");
        Save(coins: 1);
        File.CreateSymbolicLink(SlotFile + ".tmp", "/dev/full");
        using var game = Start();
        Assert.False(game.App.Saves.Save("slot", new SaveData()));
        Assert.Contains("cannot be written", game.Log);
        Assert.Equal((1, 1), (game.App.Saves.Load("slot")!.Get("coins", 0), Coins()));
    }

    [Fact]
    public void A_save_from_a_newer_engine_is_neither_read_nor_replaced()
    {
        Save(coins: 1);
        byte[] newer = [0x94, 0xB0, .. "RetroEngine data"u8, 2, 0xCF, .. new byte[8], 0xC4, 0];
        System.Buffers.Binary.BinaryPrimitives.WriteUInt64BigEndian(newer.AsSpan(20), Envelope.Checksum([], format: 2));
        File.WriteAllBytes(SlotFile, newer);
        using var game = Start();
        Assert.Null(game.App.Saves.Load("slot"));
        Assert.False(game.App.Saves.Save("slot", new SaveData()));
        Assert.Contains("update the game", game.Log);
        Assert.Equal(newer, File.ReadAllBytes(SlotFile));
    }

    [Fact]
    public void A_deleted_save_does_not_return_from_its_backup()
    {
        Save(coins: 1);
        Save(coins: 2);
        using (var game = Start())
        {
            Assert.True(game.App.Saves.Delete("slot"));
            Assert.False(game.App.Saves.Exists("slot"));
        }

        Assert.Null(Coins());
    }

    [Theory]
    [InlineData("../settings")]
    [InlineData("a/b")]
    [InlineData("")]
    public void A_slot_cannot_name_another_file(string slot)
    {
        using var game = Start();
        Assert.Throws<ArgumentException>(() => game.App.Saves.Save(slot, new SaveData()));
    }

    private TestGame Start() => new TestGame(Hero, new AppOptions { UserFolder = _user.Root, Threads = 1 }).Start();

    private void Save(int coins)
    {
        using var game = Start();
        var data = new SaveData();
        data.Set("coins", coins);
        Assert.True(game.App.Saves.Save("slot", data));
    }

    private int? Coins()
    {
        using var game = Start();
        return game.App.Saves.Load("slot")?.Get("coins", 0);
    }
}
