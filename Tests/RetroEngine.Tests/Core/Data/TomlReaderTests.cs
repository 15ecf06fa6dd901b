using CsCheck;

namespace RetroEngine.Tests;

public class TomlReaderTests
{
    private const string Expected =
        """{ node = [{ path = "A", M = { a = 1, b = [{ c = true }, { c = false }] } }, { path = "B" }] }""";

    [Theory]
    [InlineData("[[node]]\npath = 'A'\nM = { a = 1, b = [{ c = true }, { c = false }] }\n[[node]]\npath = \"B\"")]
    [InlineData("[[node]]\npath = 'A'\nM.a = 1\nM.b = [{ c = true }, { c = false }]\n[[node]]\npath = \"B\"")]
    [InlineData("[[node]]\npath = 'A'\n[node.M]\na = 0x1\n[[node.M.b]]\nc = true\n"
        + "[[node.M.b]]\nc = false\n[[node]]\n'path' = '''B'''")]
    [InlineData(
        "node = [\n{ path = 'A', M.a = +1, M.b = [{ c = true }, { c = false },] }, # one\n{ path = \"\\u0042\" }]")]
    [InlineData("[[node]]\r\n\tpath\t=\t'A'\r\nM = { a = 1, b = [{ c = True }, { c = FALSE }] }\r"
        + "[[ node ]]\rpath = \"B\"\u001A")]
    public void Every_spelling_gives_the_same_values(string text) =>
        Assert.Equal(Expected, TomlReader.Read(text, "a.toml").ToString());

    [Fact]
    public void Text_of_several_lines_is_the_same_with_any_line_ends_and_keeps_an_escaped_return()
    {
        var table = TomlReader.Read("a = '''\r\n1\r\n2'''\r\nb = \"1\\r\\n2\"\r\n", "a.toml");
        Assert.Equal(("1\n2", "1\r\n2"), (table["a"].AsText(), table["b"].AsText()));
    }

    [Fact]
    public void Tables_can_be_returned_to()
    {
        var table = TomlReader.Read(
            "a.x = 1\nb = 2\na.y = 3\n[[n]]\np = 1\n[t.u]\nv = 1\n[[n]]\np = 2\n[t]\nw = 2\n[n.q]\nr = 3", "a.toml");
        Assert.Equal(
            "{ a = { x = 1, y = 3 }, b = 2, n = [{ p = 1 }, { p = 2, q = { r = 3 } }], t = { u = { v = 1 }, w = 2 } }",
            table.ToString());
    }

    [Fact]
    public void Keys_and_values_know_their_place()
    {
        var inner = TomlReader.Read("\n[a]\nb = { c = 12 }", "a.toml")["a"].AsTable()["b"].AsTable();
        Assert.Equal(new SourceLocation("a.toml", 3, 7), inner.EntryAt(0).Location);
        Assert.Equal(new SourceLocation("a.toml", 3, 11), inner["c"].Location);
    }

    [Fact]
    public void Words_inside_strings_keep_their_case() =>
        Assert.Equal("= True ]", TomlReader.Read("a = \"= True ]\"\nb = True", "a.toml")["a"].AsText());

    [Theory]
    [InlineData("x = 1\na = 1,5", "decimal comma")]
    [InlineData("x = 1\na = { b = 0,5 }", "decimal comma")]
    [InlineData("x = 1\na = #ff0000", "colour needs quotes")]
    [InlineData("x = 1\na = “b”", "straight quotes")]
    [InlineData("x = 1\na = box", "text needs quotes")]
    [InlineData("x = 1\na = \"art\\hero.png\"", "single quotes")]
    [InlineData("a = 1\na = 2", "twice")]
    [InlineData("a = { b = 1 }\na = { b = 2 }", "twice")]
    [InlineData("a = { b = 1 }\na = { c = 2 }", "twice")]
    public void A_syntax_error_names_its_line_and_cause(string text, string cause)
    {
        var fault = Assert.Throws<ContentException>(() => TomlReader.Read(text, "a.toml")).Faults[0];
        Assert.Equal(2, fault.Location.Line);
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a = ", "[")]
    [InlineData("a = ", "{ b = ")]
    [InlineData("", "a.")]
    [InlineData("[", "a.")]
    public void Endless_nesting_is_refused(string start, string step) => Assert.Throws<ContentException>(
        () => TomlReader.Read(
            start + string.Concat(Enumerable.Repeat(step, 100_000)) + (start == "[" ? "z]" : "z = 1"), "a.toml"));

    [Fact]
    public void Any_text_survives_writing_and_reading() => Gen.String.Where(text => !text.Any(char.IsSurrogate)).Sample(
        text => Assert.Equal(
            text, TomlReader.Read($"{TomlWriter.Key(text)} = {TomlWriter.Quote(text)}", "a.toml")[text].AsText()),
        seed: "0000000000a1",
        threads: 1);

    [Fact]
    public void Damaged_text_is_read_or_refused()
    {
        const string Whole = "format = 1\n[[node]]\npath = \"A\" # c\n"
            + "M = { a = -1.5e3, b = [{ c = true }, '''x'''] }\n[node.N]\nd = 2020-01-01\n";
        var random = new RandomSource(7);
        int refused = 0;
        for (int round = 0; round < 3000; round++)
        {
            char[] text = Whole[..random.NextInt(20, Whole.Length)].ToCharArray();
            text[random.NextInt(text.Length)] = Whole[random.NextInt(Whole.Length)];
            var failure = Record.Exception(() => TomlReader.Read(new string(text), "a.toml"));
            Assert.True(failure is null or ContentException, $"{new string(text)}\n{failure}");
            refused += failure is null ? 0 : 1;
        }

        Assert.InRange(refused, 100, 2999);
    }
}
