using System.Text.RegularExpressions;
using RetroEngine.Tools;

namespace RetroEngine.Cli.Tests;

public sealed partial class ManualTests
{
    private static readonly string Readme = Repository.PathOf("README.md");
    private static readonly string[] Pages = Directory.GetFiles(Repository.PathOf("docs"), "*.md");

    [Fact]
    public void The_component_reference_is_current()
    {
        using var app = ProjectApp.Open(null);
        string path = Repository.PathOf("docs/components.md");
        if (Environment.GetEnvironmentVariable("RETRO_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, ComponentReference.Write(app));
        }

        Assert.True(
            File.ReadAllText(path) == ComponentReference.Write(app),
            "docs/components.md is stale; run: retro reference --out docs/components.md");
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        var broken = Pages.Append(Readme).SelectMany(page => LinksOf(page)
            .Where(link => !Leads(page, link))
            .Select(link => $"{Path.GetFileName(page)}: {link}"));
        Assert.False(broken.Any(), $"these links are broken:\n{string.Join('\n', broken)}");
    }

    [Fact]
    public void The_readme_lists_every_page() =>
        Assert.Empty(Pages.Select(page => $"docs/{Path.GetFileName(page)}").Except(LinksOf(Readme)));

    private static IEnumerable<string> LinksOf(string page) =>
        Link().Matches(Code().Replace(File.ReadAllText(page), ""))
        .Select(match => match.Groups["target"].Value)
        .Where(target => !target.Contains("://"));

    private static bool Leads(string page, string link)
    {
        string[] parts = link.Split('#');
        string target = parts[0] == "" ? page : Path.GetFullPath(parts[0], Path.GetDirectoryName(page)!);
        return Path.Exists(target)
            && (parts.Length == 1 || File.ReadLines(target).Any(line => AnchorOf(line) == parts[1]));
    }

    private static string? AnchorOf(string line) => line.StartsWith('#')
        ? string.Concat(line.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-')
            .Where(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_'))
        : null;

    [GeneratedRegex("""\]\((?<target>[^)\s]+)\)|(src|href)="(?<target>[^"]+)"[ >]""")]
    private static partial Regex Link();

    [GeneratedRegex("```.*?```|`[^`\n]*`", RegexOptions.Singleline)]
    private static partial Regex Code();
}
