using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Meshes, other lists and changes of state, kept in order so that one call draws them all.</summary>
public sealed class DisplayList
{
    private readonly List<(Action<Renderer> Run, Matrix4x4? Transform)> _steps = [];
    private readonly HashSet<DisplayList> _inner = [];

    /// <summary>Adds a mesh, moved by a transform if there is one.</summary>
    public DisplayList Add(Mesh mesh, Matrix4x4? transform = null)
    {
        ArgumentNullException.ThrowIfNull(mesh);
        _steps.Add((renderer => renderer.Draw(mesh), transform));
        return this;
    }

    /// <summary>Adds another list, whose later changes show here too; throws if a list would hold itself.</summary>
    public DisplayList Add(DisplayList list, Matrix4x4? transform = null)
    {
        ArgumentNullException.ThrowIfNull(list);
        if (list.Reaches(this, []))
        {
            throw new ArgumentException("a display list cannot hold itself, even through other lists");
        }

        _inner.Add(list);
        _steps.Add((list.Run, transform));
        return this;
    }

    /// <summary>Adds any calls on the renderer. The state that they set stays set after the list.</summary>
    public DisplayList Add(Action<Renderer> calls)
    {
        ArgumentNullException.ThrowIfNull(calls);
        _steps.Add((calls, null));
        return this;
    }

    internal void Run(Renderer renderer)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new InvalidOperationException("display lists draw each other without end");
        }

        foreach (var (run, transform) in _steps)
        {
            if (transform is not { } matrix)
            {
                run(renderer);
                continue;
            }

            var outer = renderer.ModelView.Current;
            renderer.ModelView.Multiply(matrix);
            try
            {
                run(renderer);
            }
            finally
            {
                renderer.ModelView.Load(outer);
            }
        }
    }

    private bool Reaches(DisplayList other, HashSet<DisplayList> seen) =>
        this == other || (seen.Add(this) && _inner.Any(list => list.Reaches(other, seen)));
}
