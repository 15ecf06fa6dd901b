using System.Text;
using System.Text.RegularExpressions;

namespace RetroEngine.Assets.Tests;

/// <summary>
/// Every reader, given seeded damage to a good file, either loads it or throws a fault that names a file.
/// </summary>
public partial class MutationTests
{
    private static readonly string[] Numbers =
        ["0", "-1", "1", "3", "255", "65536", "2147483647", "-2147483648", "4294967295", "1e30", "0.5", ""];

    /// <summary>Set RETRO_MUTATIONS for a longer search.</summary>
    private static int Rounds =>
        int.TryParse(Environment.GetEnvironmentVariable("RETRO_MUTATIONS"), out int rounds) ? rounds : 250;

    /// <summary>Each file to damage, and the file whose import reads it.</summary>
    public static TheoryData<string, string> Cases =>
    [
        .. Samples().Keys.Where(name => Importer(name) is not null).Select(name => (name, name)),
        ("wall.mtl", "wall.obj"), ("arm.bin", "arm.gltf"), ("art/coin.tx", "maps/level.tmx"),
        ("maps/world/cave.ldtkl", "maps/world.ldtk"),
    ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Damage_gives_a_fault_and_never_a_crash(string damaged, string imported)
    {
        var files = Samples();
        byte[] original = files[damaged];
        var import = Importer(imported)!;
        import(files, imported);
        for (int seed = 0; seed < Rounds; seed++)
        {
            files[damaged] = Mutate(original, new Random(seed));
            Checksums.Mend(damaged, files[damaged]);
            long before = GC.GetAllocatedBytesForCurrentThread();
            var outcome = Record.Exception(() => import(files, imported));
            Assert.True(
                GC.GetAllocatedBytesForCurrentThread() - before < ContentLimits.FileBytes,
                $"seed {seed} took too much");
            switch (outcome)
            {
                case ContentException refusal:
                    Assert.All(refusal.Faults, fault => Assert.NotEmpty(fault.Location.File));
                    break;
                case { } crash:
                    Assert.Fail($"seed {seed}: {crash}");
                    break;
            }
        }
    }

    private static TestFiles Samples()
    {
        var files = new TestFiles
        {
            { "photo.jpg", ImageSamples.Jpeg(new Rgba(200, 100, 50)) },
            { "a.pack", ArchiveTests.Pack("a.txt", "b/c.txt") },
            { "a.zip", ArchiveTests.Zip("a.txt", "b/c.txt") },
        };
        TestFiles[] sets =
            [ImageSamples.All, SoundSamples.All, FontSamples.All, SpriteSamples.All, ModelSamples.All, MapSamples.All];
        foreach (var (name, bytes) in sets.SelectMany(set => set))
        {
            files.Add(name, bytes);
        }

        return files;
    }

    private static Action<IFileReader, string>? Importer(string name) => ContentPath.Extension(name) switch
    {
        ".png" when name != "plain.png" => null,
        ".aseprite" => (files, path) => AsepriteImporter.Import(files, path),
        ".pack" => (files, path) => ReadAll(new PackSource(new MemoryStream(files.ReadBytes(path)), path)),
        ".zip" => (files, path) => ReadAll(new ZipSource(new MemoryStream(files.ReadBytes(path)), path)),
        ".tmx" or ".tmj" or ".tsx" or ".ldtk" => (files, path) => MapImporter.Import(files, path),
        var ending when ImageImporter.Extensions.Contains(ending) => (files, path) => Image.Load(files, path),
        var ending when ModelImporter.Extensions.Contains(ending) => (files, path) => ModelImporter.Import(files, path),
        var ending when FontImporter.Extensions.Contains(ending) =>
            (files, path) => FontImporter.Import(files, path).Kerning('A', 'B'),
        var ending when AudioImporter.Extensions.Contains(ending) => Listen,
        _ => null,
    };

    private static void Listen(IFileReader files, string path)
    {
        using var decoder = AudioImporter.Open(files.ReadBytes(path), path);
        decoder.Seek(decoder.Frames / 2);
        decoder.Read(new float[4096]);
    }

    private static void ReadAll(FileSource source)
    {
        using (source)
        {
            Assert.All(source.List().Select(source.Read).ToList(), Assert.NotNull);
        }
    }

    private static byte[] Mutate(byte[] original, Random random)
    {
        // In text, changed bytes mostly stop at the parser, so whole numbers are swapped too.
        string text = Encoding.Latin1.GetString(original);
        if (random.Next(3) > 0 && !text.Contains('\0') && Number().Matches(text) is { Count: > 0 } numbers)
        {
            var number = numbers[random.Next(numbers.Count)];
            return Encoding.Latin1.GetBytes(
                text.Remove(number.Index, number.Length).Insert(number.Index, Numbers[random.Next(Numbers.Length)]));
        }

        var bytes = original.ToList();
        for (int changes = random.Next(1, 4); changes > 0 && bytes.Count > 0; changes--)
        {
            int at = random.Next(bytes.Count);
            switch (random.Next(8))
            {
                case 0:
                    bytes.RemoveRange(at, random.Next(2) == 0 ? 1 : bytes.Count - at);
                    break;
                case 1:
                    bytes.InsertRange(at, bytes.GetRange(at, Math.Min(random.Next(1, 16), bytes.Count - at)));
                    break;
                default:
                    bytes[at] = random.Next(4) switch
                    {
                        0 => byte.MinValue,
                        1 => byte.MaxValue,
                        2 => (byte)(bytes[at] ^ (1 << random.Next(8))),
                        _ => (byte)random.Next(256),
                    };
                    break;
            }
        }

        return [.. bytes];
    }

    [GeneratedRegex(@"\d+(\.\d+)?")]
    private static partial Regex Number();
}
