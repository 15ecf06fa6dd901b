using System.Runtime.CompilerServices;

namespace RetroEngine.Raster.Simd128;

/// <summary>The entry points of this width. The build compiles this folder once for each width.</summary>
internal sealed unsafe class Stages : VectorStages
{
    public override int BlockWidth => Wide.BlockWidth;

    [MethodImpl(Compile.Hot)]
    public override void Project(ClusterWork* work) => PositionStage.Project(work);

    [MethodImpl(Compile.Hot)]
    public override Faces Cull(ClusterWork* work) => CullStage.Cull(work);

    [MethodImpl(Compile.Hot)]
    public override void Shade(ClusterWork* work, bool back) => AttributeStage.Shade(work, back);

    [MethodImpl(Compile.Hot)]
    public override void PaintTriangles(PaintWork* work) => CoverageStage.Paint(work);

    [MethodImpl(Compile.Hot)]
    public override void PaintRectangle(PaintWork* work, RowRectangle* rectangle) => RowStage.Paint(work, rectangle);

    public override void Precompile()
    {
        Precompiler.Prepare(typeof(ColorStage));
        Precompiler.Prepare(typeof(TextureStage));
        Precompiler.Prepare(typeof(FilterStage));
        Precompiler.Prepare(typeof(DepthStage));
        Precompiler.Prepare(typeof(SetupStage));
        Precompiler.Prepare(typeof(EdgeStage));
        Precompiler.Prepare(typeof(CoverageStage));
        Precompiler.Prepare(typeof(PositionStage));
        Precompiler.Prepare(typeof(CullStage));
        Precompiler.Prepare(typeof(AttributeStage));
        Precompiler.Prepare(typeof(LightStage));
        Precompiler.Prepare(typeof(RowStage));
        Precompiler.Prepare(typeof(FragmentStages));
        Precompiler.Prepare(typeof(OutputStage));
        Precompiler.Prepare(typeof(CombineStage));
        Precompiler.Prepare(typeof(TexCoordStage));
        Precompiler.Prepare(typeof(PhongStage));
        Precompiler.Prepare(typeof(PatternStage));
        Precompiler.Prepare(typeof(SpanStage));
        Precompiler.Prepare(typeof(OcclusionStage));
        Precompiler.Prepare(typeof(Stages));
    }
}
