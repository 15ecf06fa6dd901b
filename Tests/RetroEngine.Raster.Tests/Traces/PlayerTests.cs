namespace RetroEngine.Raster.Tests;

/// <summary>Corners of OpenGL that the scenes do not reach. Each trace colours a picture of one pixel.</summary>
public sealed class PlayerTests
{
    private const string Fill = "glBegin GL_TRIANGLES;glVertex2f -1 -1;glVertex2f 4 -1;glVertex2f -1 4;glEnd;";
    private const string Red = "glColor4f 1 0 0 1;";
    private const string Green = "glColor4f 0 1 0 1;";
    private const string GreenTexture =
        "glEnable GL_TEXTURE_2D;glTexImage2D GL_TEXTURE_2D 0 GL_RGBA 2 1 b64:AP8A/wD/AP8=;";
    private const string Lit = "glEnable GL_LIGHTING;glLightModelfv GL_LIGHT_MODEL_AMBIENT [1,1,1,1];";

    [Theory]
    [InlineData(
        "a list takes the colour at its call",
        $"{Red}glNewList 1 GL_COMPILE;{Fill}glEndList;{Green}glCallList 1")]
    [InlineData(
        "a list leaves its colour",
        $"glNewList 1 GL_COMPILE;{Red}{Fill}{Green}glEndList;glCallList 1;{Fill}")]
    [InlineData("a list may be run as it is made", $"glNewList 1 GL_COMPILE_AND_EXECUTE;{Green}{Fill}glEndList")]
    [InlineData(
        "a list is found by name when it runs",
        $"glNewList 1 GL_COMPILE;glCallList 2;{Fill}glEndList;glNewList 2 GL_COMPILE;{Green}glEndList;glCallList 1")]
    [InlineData(
        "a list may hold part of a primitive",
        $"{Green}glNewList 1 GL_COMPILE;glVertex2f 0 0;glEndList;glBegin GL_POINTS;glCallList 1;glEnd")]
    [InlineData(
        "a list keeps the arrays that it saw",
        $"{Green}glEnableClientState GL_VERTEX_ARRAY;glVertexPointer 2 [0,0];"
            + "glNewList 1 GL_COMPILE;glDrawArrays GL_POINTS 0 1;glEndList;glVertexPointer 2 [9,9];glCallList 1")]
    [InlineData(
        "an incomplete texture is off",
        $"glEnable GL_TEXTURE_2D;glTexImage2D GL_TEXTURE_2D 0 GL_RGBA 2 1 b64:AAAAAAAAAAA=;{Green}{Fill}")]
    [InlineData(
        "made mipmaps complete a texture",
        $"glTexParameterfv GL_TEXTURE_2D GL_GENERATE_MIPMAP [1];{GreenTexture}{Fill}")]
    [InlineData(
        "a last level completes a texture",
        $"{GreenTexture}glTexParameterfv GL_TEXTURE_2D GL_TEXTURE_MAX_LEVEL [0];{Fill}")]
    [InlineData(
        "a tracked colour stays",
        $"{Lit}glEnable GL_COLOR_MATERIAL;{Green}glDisable GL_COLOR_MATERIAL;{Red}{Fill}")]
    [InlineData("a pop restores its groups", $"{Green}glPushAttrib GL_CURRENT_BIT;{Red}glPopAttrib;{Fill}")]
    [InlineData(
        "a pop leaves other groups",
        $"{Red}glPushAttrib GL_ENABLE_BIT;{Green}glEnable GL_LIGHTING;glPopAttrib;{Fill}")]
    [InlineData(
        "a clipped raster position draws nothing",
        $"{Green}{Fill}glRasterPos3f 0 0 5;glDrawPixels 1 1 b64://///w==")]
    [InlineData(
        "a combiner subtracts",
        $"glTexParameterfv GL_TEXTURE_2D GL_TEXTURE_MIN_FILTER [GL_LINEAR];{GreenTexture}"
            + "glColor4f 1 0 1 1;glTexEnvfv GL_TEXTURE_ENV GL_TEXTURE_ENV_MODE [GL_COMBINE];"
            + $"glTexEnvfv GL_TEXTURE_ENV GL_COMBINE_RGB [GL_SUBTRACT];{Fill}")]
    [InlineData(
        "what the renderer lacks can be switched off",
        $"glDisable GL_TEXTURE_3D;glDisable GL_TEXTURE_CUBE_MAP_ARB;glDisable GL_LOGIC_OP;{Green}{Fill}")]
    [InlineData(
        "a compressed format is stored as it is",
        "glEnable GL_TEXTURE_2D;glTexParameterfv GL_TEXTURE_2D GL_TEXTURE_MAX_ANISOTROPY_EXT [1];"
            + $"glTexImage2D GL_TEXTURE_2D 0 GL_COMPRESSED_RGB 1 1 b64:AP8AAA==;{Fill}")]
    [InlineData(
        "drawing no vertices needs no arrays",
        "glEnableClientState GL_VERTEX_ARRAY;glDrawArrays GL_POINTS 0 0;"
            + $"glNewList 1 GL_COMPILE;glDrawElements GL_POINTS [];{Green}{Fill}glEndList;glCallList 1")]
    [InlineData(
        "tracking starts from the current colour",
        $"{Lit}{Green}glMaterialfv GL_FRONT GL_AMBIENT [1,0,0,1];glEnable GL_COLOR_MATERIAL;{Fill}")]
    public void The_pixel_ends_up_green(string because, string calls) =>
        Assert.True(Scenes.Play($"size 1 1;{calls}".Replace(';', '\n')) is [Pictures.Green], because);

    [Fact]
    public void Only_the_calls_below_the_frame_line_are_repeated()
    {
        string trace =
            $"size 1 1;glEnable GL_BLEND;glBlendFunc GL_ONE GL_ONE;glColor4f 0.2 0 0 0;{Fill}"
            + $"frame;glColor4f 0 0.2 0 0;{Fill}";
        using var player = new TracePlayer(
            TraceParser.Parse(System.Text.Encoding.UTF8.GetBytes(trace.Replace(';', '\n'))));
        player.PlayAll();
        player.PlayFrame();
        Assert.Equal([51u | 102 << 8], player.Picture.Pixels());
    }
}
