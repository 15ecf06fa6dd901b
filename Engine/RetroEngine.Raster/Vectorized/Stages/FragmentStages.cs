using System.Runtime.CompilerServices;

namespace RetroEngine.Raster.Simd128;

/// <summary>Takes covered blocks through the stages that their state calls for, a batch at a time.</summary>
internal static unsafe class FragmentStages
{
    private const int BatchBlocks = PaintWork.BatchPixels / Lanes.Count;

    [MethodImpl(Compile.Stage)]
    public static void Flush(PaintWork* work)
    {
        var state = work->State;
        var blocks = (Block*)work->BlockStorage;
        int covered = work->BlockCount;
        int count = covered;
        work->BlockCount = 0;
        if (state->Stipple is not null || (state->Image is not null && state->Image->Bits is not null))
        {
            PatternStage.Mask(work, blocks, count);
        }

        // Shading may drop pixels before the depth and stencil tests; they may then look early, but not write.
        if (!state->DropsPixels)
        {
            count = DepthStage.Test(work, blocks, count, keepEmpty: false);
        }
        else if (state->DepthFailureIsFinal)
        {
            count = DepthStage.TestDepth(work, blocks, count, write: false, keepEmpty: false);
        }

        if (state->HidesWhatIsBehind && !state->Stencil.Enabled)
        {
            OcclusionStage.NoteHidden(work, covered - count);
        }

        if (count == 0 || (state->ColorMask == 0 && !state->DropsPixels))
        {
            return;
        }

        if (!work->HasAttributes)
        {
            SetupStage.SetUpAttributes(work);
        }

        for (int first = 0; first < count; first += BatchBlocks)
        {
            int size = Math.Min(BatchBlocks, count - first);
            if (state->IsDirect)
            {
                ShadeDirectly(work, blocks + first, size);
            }
            else
            {
                ShadeInSteps(work, blocks + first, size);
            }
        }
    }

    /// <summary>The usual path: the texture is read, and one loop does the rest.</summary>
    [MethodImpl(Compile.Inline)]
    private static void ShadeDirectly(PaintWork* work, Block* blocks, int count)
    {
        var steps = ColorSteps.Start | ColorSteps.Fog | ColorSteps.Write;
        if (work->State->Textured)
        {
            TextureStage.Sample(work, &work->State->Texture, blocks, count);
            steps |= ColorSteps.Modulate;
        }

        ColorStage.Run(work, blocks, count, steps);
    }

    /// <summary>The general path: each stage leaves its colours in memory for the next.</summary>
    [MethodImpl(Compile.Stage)]
    private static void ShadeInSteps(PaintWork* work, Block* blocks, int count)
    {
        var state = work->State;
        bool pixels = state->Image is not null && state->Image->Bits is null;
        var steps = ColorSteps.Start;
        if (state->Lighting is not null)
        {
            ColorStage.Run(work, blocks, count, ColorSteps.Start);
            PhongStage.Light(work, blocks, count);
            steps = ColorSteps.None;
        }
        else if (pixels)
        {
            PatternStage.ReadPixels(work, blocks, count);
            steps = ColorSteps.None;
        }

        if (state->Textured)
        {
            TextureStage.Sample(work, &state->Texture, blocks, count);
            steps |= state->Modulates ? ColorSteps.Modulate : 0;
        }

        if ((state->Textured && !state->Modulates) || state->AddsSpecular)
        {
            ColorStage.Run(work, blocks, count, steps);
            CombineStage.Run(work, blocks, count);
            steps = ColorSteps.None;
        }

        ColorStage.Run(work, blocks, count, steps | ColorSteps.Fog);
        if (state->Coverage != Coverage.Whole)
        {
            PatternStage.ApplyCoverage(work, blocks, count);
        }

        if (state->TestsAlpha)
        {
            OutputStage.TestAlpha(work, blocks, count);
        }

        if (state->DropsPixels)
        {
            DepthStage.Test(work, blocks, count, keepEmpty: true);
        }

        if (state->Output == OutputMode.General)
        {
            OutputStage.Write(work, blocks, count);
        }
        else
        {
            ColorStage.Run(work, blocks, count, ColorSteps.Write);
        }
    }
}
