namespace RetroEngine.Editor.Tests;

public sealed class TomlEditorTests
{
    [Theory]
    [InlineData("name = 'a' # b\n", "name", "\"c\"", "name = 'c' # b\n")]
    [InlineData("a = 1\n\n[input]\nx = 1\n", "name", "2", "a = 1\nname = 2\n\n[input]\nx = 1\n")]
    [InlineData("a = 1\r\n", "display.look", "2", "a = 1\r\n\r\n[display]\r\nlook = 2\r\n")]
    [InlineData("display.size = 1\na = 1", "display.look", "2", "display.size = 1\ndisplay.look = 2\na = 1")]
    [InlineData("display = {}\n", "display.look", "2", "display = { look = 2 }\n")]
    [InlineData("[Display]\n  Look = 1\n", "display.look", "2", "[Display]\n  Look = 2\n")]
    [InlineData("a = [\n  1, # one\n  2 # two\n]\n", "a", "[1, 2, 3]", "a = [\n  1, # one\n  2, # two\n  3\n]\n")]
    [InlineData("a = [\n  1,\n  2, # two\n]\n", "a", "[2]", "a = [\n  2, # two\n]\n")]
    [InlineData("a = [{ b = 0x1 }]", "a", "[{ b = 1, c = 2 }]", "a = [{ b = 0x1, c = 2 }]")]
    [InlineData(
        "[[a]]\n[[a.b]]\nc = 1 # d\n[[a]]\n",
        "a",
        "[{ b = [{ c = 2 }, { c = 3 }] }]",
        "[[a]]\n[[a.b]]\nc = 2 # d\n\n[[a.b]]\nc = 3\n")]
    [InlineData("a = { b = 1, c = 2 }", "a.b", null, "a = { c = 2 }")]
    [InlineData("a = { b = 1, c = 2 }", "a.c", null, "a = { b = 1 }")]
    [InlineData("a = { b = 1 }", "a.b", null, "a = {}")]
    [InlineData("x = 1\n[a]\nb = 1\n[a.c]\nd = 1\n[e]\n", "a", null, "x = 1\n[e]\n")]
    public void An_edit_follows_the_spelling_around_it(string text, string key, string? value, string expected) =>
        Assert.Equal(
            expected,
            TomlEditor
                .ForFile(text)
                .Set(text, key.Split('.'), value is null ? null : TomlReader.Read($"v = {value}", "")["v"]));

    [Theory]
    [InlineData("plain")]
    [InlineData("\"quotes\" 'and' \\ \"\"\"")]
    [InlineData("\nlines\r\n  and\ttabs\\\n\"")]
    [InlineData("עברית 日本語 🙂 \u0001\u007f\u2028")]
    public void Any_text_reads_back_as_it_was_set(string words)
    {
        foreach (string text in (string[])["a = 'x'\n", "a = \"\"\"x\"\"\"\r\n", "b = 1"])
        {
            Assert.Equal(words, TomlReader.Read(TomlEditor.ForFile(text).Set(text, ["a"], words), "")["a"].AsText());
        }
    }
}
