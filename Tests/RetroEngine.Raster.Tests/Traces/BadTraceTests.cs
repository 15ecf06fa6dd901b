using System.Text;

namespace RetroEngine.Raster.Tests;

public sealed class BadTraceTests
{
    [Theory]
    [InlineData("", 1, "no size")]
    [InlineData("glEnd", 1, "before the size")]
    [InlineData("# big;size 100000 10", 2, "from 1 to 8192")]
    [InlineData("size 0 10", 1, "from 1 to 8192")]
    [InlineData("size 1.5 x", 1, "two whole numbers")]
    [InlineData("size 4 4;size 8 8", 2, "twice")]
    public void A_bad_size_is_refused(string lines, int line, string cause) => AssertRefused(lines, line, cause);

    [Theory]
    [InlineData("glFinish", "unknown call 'glFinish'")]
    [InlineData("glEnable GL_FROG", "unknown name 'GL_FROG'")]
    [InlineData("glEnable GL_LESS", "GL_LESS is not allowed")]
    [InlineData("glEnable GL_TEXTURE_3D", "can only be switched off")]
    [InlineData("glDepthFunc GL_FOG", "use one of GL_NEVER")]
    [InlineData("glVertex3f 1 2", "too few arguments")]
    [InlineData("glEnd 1", "too many arguments")]
    [InlineData("glVertex2f 1 two", "not 'two'")]
    [InlineData("glLoadMatrixf 1", "expected a list")]
    [InlineData("glLoadMatrixf [1,2", "expected a list")]
    [InlineData("glLoadMatrixf [1,2,3]", "needs 16 numbers but has 3")]
    [InlineData("glPolygonStipple b64:!!!!", "base64")]
    [InlineData("glPolygonStipple b64:AAAA", "needs 128 bytes but has 3")]
    [InlineData("glTexImage2D GL_TEXTURE_2D 0 GL_RGBA 4 4 b64:AAAA", "needs 64 bytes")]
    [InlineData("glTexImage2D GL_TEXTURE_2D 0 GL_RGBA 99999 99999 b64:AAAA", "from 1 to 8192")]
    [InlineData("glTexImage2D GL_TEXTURE_2D 99 GL_RGBA 1 1 b64:AAAAAA==", "level")]
    [InlineData("glTexSubImage2D GL_TEXTURE_2D 0 0 0 1 1 b64:AAAAAA==", "no image")]
    [InlineData(
        "glTexImage2D GL_TEXTURE_2D 0 GL_RGBA 1 1 b64:AAAAAA==;glCopyTexSubImage2D GL_TEXTURE_2D 0 0 0 0 0 2 2",
        "do not fit")]
    [InlineData("glBitmap 64 64 0 0 0 0 b64:AAAA", "needs 512 bytes")]
    [InlineData("glDrawPixels -1 1 b64:AAAA", "from 1 to 8192")]
    [InlineData("glViewport 0 0 -1 1", "negative")]
    [InlineData("glFrustum -1 1 -1 1 0 1", "positive")]
    [InlineData("glPopMatrix", "underflow")]
    [InlineData("glPopAttrib", "underflow")]
    [InlineData("glEnd", "no primitive has begun")]
    [InlineData("glBegin GL_LINES;glBegin GL_LINES", "between glBegin and glEnd")]
    [InlineData("glBegin GL_LINES", "ends between")]
    [InlineData("glEndList", "no list")]
    [InlineData("glNewList 1 GL_COMPILE", "no glEndList")]
    [InlineData("glEnableClientState GL_VERTEX_ARRAY;glDrawArrays GL_POINTS 0 1", "holds nothing")]
    [InlineData(
        "glEnableClientState GL_VERTEX_ARRAY;glVertexPointer 2 [0,0];glDrawArrays GL_POINTS 0 2",
        "outside the 1")]
    [InlineData(
        "glEnableClientState GL_VERTEX_ARRAY;glVertexPointer 2 [0,0];glDrawElements GL_POINTS [0,-1]",
        "index -1")]
    [InlineData("glMap1f GL_MAP1_VERTEX_3 0 1 3 4 [0,0,0]", "too few control points")]
    [InlineData("glEnable GL_MAP2_VERTEX_3;glEvalMesh2 GL_FILL 0 2000000000 0 2000000000", "limit")]
    [InlineData("glNewList 1 GL_COMPILE;glCallList 1;glEndList;glCallList 1", "without end")]
    [InlineData(
        "glNewList 1 GL_COMPILE;glCallList 2;glEndList;glNewList 2 GL_COMPILE;glCallList 1;glEndList;glCallList 2",
        "without end")]
    public void A_bad_last_line_is_refused_with_its_number_and_cause(string lines, string cause) =>
        AssertRefused("size 8 8;" + lines, lines.Count(c => c == ';') + 2, cause);

    [Theory]
    [InlineData("glPushMatrix")]
    [InlineData("glPushAttrib GL_ALL_ATTRIB_BITS")]
    public void A_stack_overflows_at_its_stated_depth(string push) =>
        AssertRefused("size 8 8;" + string.Join(';', Enumerable.Repeat(push, 70)), 66, "overflow");

    [Fact]
    public void Lists_that_double_at_each_level_are_refused_before_they_run()
    {
        var lists = Enumerable
            .Range(1, 50)
            .Select(n => $"glNewList {n} GL_COMPILE;glCallList {n - 1};glCallList {n - 1};glEndList;");
        AssertRefused($"size 8 8;{string.Concat(lists)}glCallList 50", 202, "limit");
    }

    [Fact]
    public void A_gzip_that_is_cut_short_is_refused()
    {
        byte[] whole = File.ReadAllBytes(Repository.PathOf("Tests/Mesa/spec/everything.gltrace.gz"));
        Assert.Contains(
            "cut short",
            Assert.Throws<TraceException>(() => TraceParser.Parse(whole[..3000])).Cause,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_byte_order_mark_other_line_ends_and_extra_spaces_are_read()
    {
        var pixels = Scenes.Play("\uFEFF# red\r\nsize 1 1\r\n\r\n  glClearColor  1\t0 0 1 \r\nglClear 0x4000");
        Assert.Equal([Pictures.Red], pixels);
    }

    [Fact]
    public void A_damaged_trace_is_drawn_or_refused_and_does_nothing_else()
    {
        string[] files =
        [
            "lines", "bitmaps", "bezier-surface", "attribute-stack", "pixel-rectangles", "texture-wrap",
            "clip-frustum",
        ];
        string[] words =
        [
            "nan", "-inf", "1e38", "-1", "0", "2147483647", "4294967296", "[]", "[nan]", "b64:", "GL_BACK", "77",
        ];
        int refused = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            var dice = new Dice(seed);
            var lines = File.ReadAllLines(Repository.PathOf($"Tests/Mesa/spec/{dice.OneOf(files)}.gltrace"))
                .Select(line => line.Split(' ')).ToArray();
            for (int i = 0; i < 3; i++)
            {
                string[] line = dice.OneOf(lines);
                line[^(1 + dice.Below(Math.Max(1, line.Length - 1)))] = dice.OneOf(words);
            }

            var fault = Record.Exception(() =>
                Scenes.Play(string.Join('\n', lines.Select(line => string.Join(' ', line)))));
            Assert.True(fault is null or TraceException, $"seed {seed}: {fault}");
            refused += fault is null ? 0 : 1;
        }

        Assert.InRange(refused, 30, 290);
    }

    private static void AssertRefused(string lines, int line, string cause)
    {
        var refusal = Assert.Throws<TraceException>(() =>
            Scenes.Play(Encoding.UTF8.GetBytes(lines.Replace(';', '\n'))));
        Assert.Contains(cause, refusal.Cause, StringComparison.Ordinal);
        Assert.Equal(line, refusal.Line);
    }
}
