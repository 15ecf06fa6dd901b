using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Paints the fade or dissolve between two scenes.</summary>
internal sealed class TransitionPainter
{
    private const int NoiseSize = 64;
    private const int RowsForEachGrain = 120;
    private const byte OldPictureMark = 0x80;

    private readonly SceneChanger _scenes;
    private readonly Screen _screen;
    private Texture? _oldPicture;
    private Texture? _noise;

    public TransitionPainter(SceneChanger scenes, Screen screen)
    {
        _scenes = scenes;
        _screen = screen;
        scenes.Leaving += KeepPicture;
    }

    private Vector2 Size => new(_screen.Framebuffer.Width, _screen.Framebuffer.Height);

    public void DrawFade()
    {
        if (_scenes.Transition is { Kind: TransitionKind.Fade } fade)
        {
            var renderer = _screen.Renderer;
            var color = fade.Color with { A = 1 - Math.Abs((_scenes.Progress * 2) - 1) };
            renderer.ResetState();
            renderer.Blend = BlendState.Alpha;
            renderer.DrawSprites([new SpriteQuad(Vector2.Zero, Size, Vector2.Zero, Vector2.One, color.ToVector4())]);
            renderer.ResetState();
        }
    }

    public void DrawDissolve()
    {
        if (_scenes.Transition.Kind != TransitionKind.Dissolve || _oldPicture is not { } old)
        {
            _oldPicture = null;
            return;
        }

        // Noise that is still above the progress marks the pixels where the old picture shows.
        var renderer = _screen.Renderer;
        renderer.ResetState();
        renderer.ColorMask = ColorChannels.None;
        renderer.AlphaTest = new AlphaTest(Comparison.Greater, _scenes.Progress);
        renderer.Stencil = new StencilState(Comparison.Always, OldPictureMark, StencilAction.Replace);
        int grainSize = Math.Max(_screen.Framebuffer.Height / RowsForEachGrain, 1);
        _noise ??= MakeNoise();
        Cover(_noise, Size / (NoiseSize * grainSize));

        renderer.ColorMask = ColorChannels.All;
        renderer.AlphaTest = AlphaTest.Off;
        renderer.Stencil = new StencilState(Comparison.Equal, OldPictureMark, StencilAction.Zero);
        Cover(old, Vector2.One);
        renderer.ResetState();
    }

    private static Texture MakeNoise()
    {
        byte[] texels = new byte[NoiseSize * NoiseSize * 4];
        var hasher = default(StateHasher);
        for (int i = 0; i < texels.Length; i++)
        {
            hasher.Add(i);
            texels[i] = (byte)(1 + ((hasher.Value >> 32) % 255));
        }

        return new Texture(NoiseSize, NoiseSize, texels);
    }

    private void KeepPicture()
    {
        bool isNeeded = _scenes.Transition.Kind == TransitionKind.Dissolve && _screen.HasFrame;
        _oldPicture = isNeeded
            ? new Texture(_screen.Framebuffer.Width, _screen.Framebuffer.Height, _screen.Pixels)
            : null;
    }

    private void Cover(Texture texture, Vector2 repeats)
    {
        _screen.Renderer.Texture = texture;
        _screen.Renderer.Draw(PrimitiveType.Quads, new VertexArrays(
            [new(-1, 1, 0), new(-1, -1, 0), new(1, -1, 0), new(1, 1, 0)],
            texCoords: [Vector2.Zero, repeats with { X = 0 }, repeats, repeats with { Y = 0 }]));
    }
}
