using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>
/// Compiles the hot methods on a spare thread, once a process, so that a new state never stalls a frame.
/// </summary>
internal static class Precompiler
{
    private const DynamicallyAccessedMemberTypes Methods =
        DynamicallyAccessedMemberTypes.PublicMethods | DynamicallyAccessedMemberTypes.NonPublicMethods;

    private static readonly Lazy<Thread> _thread = new(() =>
    {
        var thread = new Thread(CompileAll) { IsBackground = true, Name = "Raster compiler" };
        thread.Start();
        return thread;
    });

    public static void Start() => _ = _thread.Value;

    public static void Wait() => _thread.Value.Join();

    public static void Prepare([DynamicallyAccessedMembers(Methods)] Type type)
    {
        const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static
            | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        foreach (var method in type.GetMethods(Declared))
        {
            if ((method.MethodImplementationFlags & MethodImplAttributes.AggressiveOptimization) != 0
                && !method.ContainsGenericParameters)
            {
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
            }
        }
    }

    private static void CompileAll()
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled)
        {
            return;
        }

        VectorStages.Supported.First().Precompile();
        Prepare(typeof(BandPainter));
        Prepare(typeof(BufferOperation));
        Prepare(typeof(GeometryWorker));
        Prepare(typeof(ClusterWork));
        Prepare(typeof(Clipper));
        Prepare(typeof(ShapeBinner));
        Prepare(typeof(RectangleFinder));
        Prepare(typeof(Strokes));
        Prepare(typeof(ScreenVertex));
        Prepare(typeof(Pipeline));
        Prepare(typeof(StateCompiler));
        Prepare(typeof(VertexState));
        Prepare(typeof(PixelState));
        Prepare(typeof(TextureView));
        Prepare(typeof(FilterTable));
        Prepare(typeof(LightSet));
        Prepare(typeof(ActiveLight));
        Prepare(typeof(ClusterList));
        Prepare(typeof(MatrixStack));
        Prepare(typeof(Renderer));
        Rehearsal.Run();
    }
}
