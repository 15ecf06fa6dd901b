using System.Runtime.CompilerServices;

namespace RetroEngine;

/// <content>Placing a node of the 2D world.</content>
internal sealed partial class Painter2D
{
    private Scope _scope = new();
    private Vector2 _corner;
    private Entity _node;
    private SortKey _key;
    private float _height;
    private float _heightScale;

    /// <summary>How far the frame lies from the tick before the last (0) to the last (1).</summary>
    public float Alpha { get; set; } = 1;

    /// <summary>Whether the node takes part in a y-sort, so that <see cref="SortAt"/> has an effect.</summary>
    public bool IsYSorted => _scope.Group != Scope.NoGroup;

    /// <summary>Begins a node, or one copy of it that a parallax layer has moved by some pixels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(Entity node, in Matrix3x2 global, Scope scope, in SortKey key, Vector2 shift)
    {
        // Most nodes share a scope, and comparing a reference is cheaper than storing one.
        if (_scope != scope)
        {
            _scope = scope;
        }

        _node = node;
        _key = key;
        _corner = scope.Corner - shift;
        _tint = scope.Tint;
        ResetBrush();
        Place(global);
        Quads.Begin(node, key);
    }

    /// <summary>
    /// Takes the next quads in the world's pixels, and not the node's; for particles that stay behind.
    /// </summary>
    public void UseWorldSpace() => Place(Matrix3x2.Identity);

    /// <summary>In a y-sort, orders the next quads as if their node stood at this height of its own space.</summary>
    public void SortAt(float y)
    {
        if (IsYSorted)
        {
            Quads.Begin(_node, _key.AtHeight(_height + (y * _heightScale)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(in Matrix3x2 global)
    {
        var seen = _scope.HasLens ? global.Then(_scope.Lens) : global;
        _axes.X = seen.X;
        _axes.Y = seen.Y;
        _origin = Pixels.Place(seen.Z) - _corner;
        _height = global.M32;
        _heightScale = global.M22;
    }
}
