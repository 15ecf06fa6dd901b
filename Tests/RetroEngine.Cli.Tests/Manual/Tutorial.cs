using System.Text.RegularExpressions;

namespace RetroEngine.Cli.Tests;

/// <summary>Does what a page of the manual says, in an empty folder.</summary>
internal sealed partial class Tutorial(string page) : IDisposable
{
    private readonly TempFolder _home = new();
    private string _folder = "";

    /// <summary>The folder that the reader has ended up in.</summary>
    public string Folder => _home.PathOf(_folder);

    /// <summary>Follows the page; a block of code that no sentence says what to do with fails.</summary>
    /// <param name="beforeFirstEdit">Is called once, when the page first changes a file.</param>
    public Tutorial Follow(Action<string>? beforeFirstEdit = null)
    {
        foreach (Match block in Block().Matches(File.ReadAllText(Repository.PathOf($"docs/{page}"))))
        {
            string code = block.Groups["code"].Value;
            if (block.Groups["language"].Value == "sh")
            {
                Array.ForEach(code.Trim().Split('\n'), Type);
                continue;
            }

            beforeFirstEdit?.Invoke(Folder);
            beforeFirstEdit = null;
            var order = Order().Match(block.Groups["lead"].Value);
            Assert.True(order.Success, $"{page} does not say what to do with:\n{code}");
            string file = Path.Join(Folder, order.Groups["file"].Value);
            string verb = order.Groups["verb"].Value;
            Assert.Equal(verb != "Create", File.Exists(file));
            File.WriteAllText(file, verb == "Add to the end of" ? $"{File.ReadAllText(file)}\n{code}" : code);
        }

        return this;
    }

    public void Dispose() => _home.Dispose();

    [GeneratedRegex(@"(?<lead>[^\n]*)\n\n```(?<language>\w+)\n(?<code>.*?)(?=```)", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex("(?<verb>Create|Replace all of|Add to the end of) `(?<file>[^`]+)`( with)?:$")]
    private static partial Regex Order();

    private void Type(string line)
    {
        switch (line.Split(' '))
        {
            case ["cd", var folder]:
                _folder = Path.Join(_folder, folder);
                break;
            case ["retro", "export", ..]:
                // An export takes a minute, so ExportTests makes the only one.
                break;
            case ["retro", "run", .. var rest]:
                string[] flags = ["--headless", "--frames", "30", "--user-dir", _home.PathOf(".user")];
                string errors = Retro.Run(Folder, ["run", .. rest, .. flags]).Succeeds().Errors;
                Assert.Equal("", errors.Replace("building Game.csproj", "").Trim());
                break;
            case ["retro", .. var arguments]:
                Retro.Run(Folder, arguments).Succeeds();
                break;
            default:
                Assert.Fail($"{page} has an unknown command: {line}");
                break;
        }
    }
}
