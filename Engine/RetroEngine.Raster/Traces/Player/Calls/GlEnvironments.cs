namespace RetroEngine.Raster;

/// <summary>Reads the parameters of glTexEnvfv.</summary>
internal static class GlEnvironments
{
    public static TextureEnvironment Change(in TextureEnvironment now, Gl name, CallArguments call) =>
        name switch
        {
            Gl.TEXTURE_ENV_MODE => now with { Function = GlTables.TextureFunctions[call.ScalarName(2)] },
            Gl.TEXTURE_ENV_COLOR => now with { Color = call.Vector(2) },
            Gl.COMBINE_RGB => now with
            {
                ColorCombiner = now.ColorCombiner with { Function = GlTables.CombineFunctions[call.ScalarName(2)] },
            },
            Gl.COMBINE_ALPHA => now with
            {
                AlphaCombiner = now.AlphaCombiner with { Function = GlTables.CombineFunctions[call.ScalarName(2)] },
            },
            Gl.RGB_SCALE => now with { ColorCombiner = now.ColorCombiner with { Scale = call.Scalar(2) } },
            Gl.ALPHA_SCALE => now with { AlphaCombiner = now.AlphaCombiner with { Scale = call.Scalar(2) } },
            (>= Gl.SRC0_RGB and <= Gl.SRC2_RGB) or (>= Gl.OPERAND0_RGB and <= Gl.OPERAND2_RGB) => now with
            {
                ColorCombiner = Change(now.ColorCombiner, name, call.ScalarName(2)),
            },
            (>= Gl.SRC0_ALPHA and <= Gl.SRC2_ALPHA) or (>= Gl.OPERAND0_ALPHA and <= Gl.OPERAND2_ALPHA) => now with
            {
                AlphaCombiner = Change(now.AlphaCombiner, name, call.ScalarName(2)),
            },
            _ => throw TraceFaults.NotAllowed(name),
        };

    private static Combiner Change(Combiner combiner, Gl name, Gl value)
    {
        // The low bits of a name say which input it sets.
        return ((int)name & 3) switch
        {
            0 => combiner with { A = Change(combiner.A, name, value) },
            1 => combiner with { B = Change(combiner.B, name, value) },
            _ => combiner with { C = Change(combiner.C, name, value) },
        };
    }

    private static CombineInput Change(CombineInput input, Gl name, Gl value)
    {
        if (name >= Gl.OPERAND0_RGB)
        {
            int operand = GlTables.Operands[value];
            return input with { Inverted = operand % 2 == 1, Alpha = operand >= 2 };
        }

        // With one texture unit, these are other names for the same things.
        var source = value switch
        {
            Gl.PREVIOUS => CombineSource.Primary,
            Gl.TEXTURE0 => CombineSource.Texture,
            _ => GlTables.CombineSources[value],
        };
        return input with { Source = source };
    }
}
