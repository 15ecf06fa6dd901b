using System.Text;

namespace RetroEngine.Editor.Tests;

public sealed class EditPropertyTests
{
    private static readonly string[] Words =
    [
        "Box",
        "a \"quoted\" \\ word",
        "line\nbreak\r\n'''\"\"\"",
        "日本語 🙂",
        "# = [x]",
        "Lamp",
    ];

    public static TheoryData<string, string, string> Files =>
        new()
        {
            { "Usual", "\n", "utf-8" },
            { "Usual", "\r\n", "utf-16" },
            { "Headers", "\n", "utf-8" },
            { "Headers", "\r\n", "utf-16BE" },
            { "Dotted", "\r", "utf-8" },
            { "Dotted", "\n", "utf-32" },
            { "Inline", "\n", "utf-8" },
            { "Inline", "\r\n", "utf-8" },
        };

    [Theory]
    [MemberData(nameof(Files))]
    public void Any_edits_mean_what_the_game_reads_and_undo_to_the_original_bytes(
        string spelling,
        string newline,
        string encoding)
    {
        using var project = new TestProject();
        var format = Encoding.GetEncoding(encoding);
        byte[] original =
        [
            .. format.GetPreamble(),
            .. format.GetBytes(Spellings.Named(spelling).ReplaceLineEndings(newline)),
        ];
        File.WriteAllBytes(project.PathOf(TestProject.Main), original);
        var scene = project.Open();
        Assert.False(scene.Stage.IsBroken);
        using var rebuilt = new Stage(project.Workspace, TestProject.Main, TestProject.Main);
        string first = Describe(scene.App.Tree.Scene);
        for (int seed = 0; seed < 3; seed++)
        {
            var random = new Random(seed * 31 + spelling.Length + newline.Length);
            for (int step = 0; step < 25; step++)
            {
                EditAtRandom(scene, random);
                Assert.False(scene.Stage.IsBroken, scene.Document.Text);
                Assert.Equal(
                    TomlReader.Read(scene.Document.Text, "")["node"].ToString(),
                    scene.Text.Read("")["node"].ToString());
                rebuilt.Reload(new HashSet<string>());
                rebuilt.Show(scene.Text);
                Assert.Equal(Describe(rebuilt.App.Tree.Scene), Describe(scene.App.Tree.Scene));
                Assert.Equal(rebuilt.Problems, scene.Stage.Problems);
                Assert.All(scene.Stage.Problems, problem =>
                    Assert.Matches("Mystery|sparkle|missing.png|as seen from", problem.Fault.Message));
            }

            string edited = scene.Document.Text;
            project.Workspace.Save(scene.Document);
            using (var game = project.Workspace.CreateApp())
            {
                Assert.Equal(Describe(game.Tree.Root.Spawn(TestProject.Main)), Describe(scene.App.Tree.Scene));
            }

            int steps = UndoAll(scene.Document);
            project.Workspace.Save(scene.Document);
            Assert.Equal(original, File.ReadAllBytes(project.PathOf(TestProject.Main)));
            Assert.Equal(first, Describe(scene.App.Tree.Scene));
            for (int step = 0; step < steps; step++)
            {
                scene.Document.Redo();
            }

            Assert.Equal(edited, scene.Document.Text);
            UndoAll(scene.Document);
        }
    }

    private static int UndoAll(Document document)
    {
        int steps = 0;
        for (; document.NextUndo is not null; steps++)
        {
            document.Undo();
        }

        return steps;
    }

    private static string Describe(Node node)
    {
        var types = node.App.Components.All.Where(type => type.IsOn(node));
        var children = node.Children.ToList().Select(child => $"<{child.Name}>{Describe(child)}</>\n");
        return string.Concat(types.Select(type => $"{type.Name}={type.GetValues(node)}\n").Concat(children));
    }

    private static void EditAtRandom(OpenScene scene, Random random)
    {
        string[] paths = [.. scene.Branch()];
        string Any(string[] from) => from[random.Next(from.Length)];
        var path = Any(paths);
        var other = Any(paths);
        void Set(DataValue? value, params string[] keys)
        {
            scene.Set("Set", [new FieldChange(path, keys, value)]);
            var built = scene.ValueIn(scene.Stage.Find(path), keys);
            Assert.True(TomlValues.AreEqual(value ?? scene.BaseValueOf(path, keys), built), scene.Document.Text);
        }

        var connections = TomlValues.ListOf(Enumerable.Range(0, random.Next(4)).Select(_ => new DataTable
        {
            ["signal"] = "timeout",
            ["to"] = ".",
            ["method"] = Any(Words),
            ["argument"] = random.Next(2),
        }));
        Action[] edits =
        [
            () => scene.AddNode(path, "Node", new DataTable { ["Mesh3D"] = new DataTable() }),
            () => scene.Instance(path, "statue.scene.toml"),
            () => Set(TomlValues.Numbers(random.Next(9), 0.5f, 1), "Transform3D", Any(["position", "scale"])),
            () => Set(null, "Transform3D", "position"),
            () => Set(Any(["#ffffff", "#102030"]), "Material", "color"),
            () => Set(TomlValues.ListOf(Words.Where(_ => random.Next(2) == 0)), "Groups", "names"),
            () => Set(connections, "Connections", "signals"),
            () => scene.RemoveComponent([path], Any(["Material", "Timer", "Mystery", "Groups"])),
            () => scene.Rename(path, Any(Words)),
            () => scene.Delete([path]),
            () => scene.Duplicate([path, other]),
            () => scene.Move([path], other, scene.ChildrenOf(other).FirstOrDefault()),
            () => scene.Shift(path, random.Next(2) * 2 - 1),
            () => scene.Paste(other, scene.Copy([path])),
        ];
        string before = scene.Document.Text;
        try
        {
            // A scene that has grown large is cut back, since copies of copies would make the test slow.
            var edit = paths.Length > 40 ? () => scene.Delete([path]) : edits[random.Next(edits.Length)];
            edit();
        }
        catch (EditException refusal) when (!refusal.Message.Contains("as it is spelled", StringComparison.Ordinal))
        {
            Assert.Equal(before, scene.Document.Text);
        }
    }
}
