using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Compiles a renderer's settings into the queue, redoing only the parts that have changed.</summary>
internal sealed unsafe class StateCompiler(Renderer renderer, DrawQueue queue)
{
    private const int AllKindsBits = 0b0111;
    private const int SpritesBit = 0b1000;

    private VertexState* _vertexState;
    private LightSet* _lights;
    private PixelStates _pixelStates;
    private bool _projective;

    /// <summary>
    /// A bit for each <see cref="PrimitiveKind"/> whose pixel state is up to date, and one for sprites.
    /// </summary>
    private int _compiled;
    private ushort _spriteState;

    /// <summary>Brings the state for one kind of primitive up to date, and returns whether any of it changed.</summary>
    [MethodImpl(Compile.Hot)]
    public bool Update(PrimitiveKind kind, VertexAttributes attributes)
    {
        ref readonly var state = ref renderer.State;
        var changes = TakeChanges();
        bool projective = (state.Texture is not null || state.Bump is not null) && IsProjective(state, attributes);
        if (projective != _projective)
        {
            _projective = projective;
            _vertexState = null;
            _compiled = 0;
        }

        int wanted = kind == PrimitiveKind.Triangles && !state.Fills ? AllKindsBits : 1 << (int)kind;
        bool differs = changes != 0 || _vertexState is null || (wanted & ~_compiled) != 0;
        if (_vertexState is null)
        {
            _vertexState = queue.Memory.Allocate<VertexState>();
            _vertexState->Set(state, renderer.Projection.Current, renderer.TextureMatrix.Current, projective);
        }

        if (_lights is null && state.Lighting.Enabled)
        {
            _lights = queue.Memory.Allocate<LightSet>();
            _lights->Set(state);
        }

        for (int missing = wanted & ~_compiled; missing != 0; missing &= missing - 1)
        {
            CompileFor((PrimitiveKind)BitOperations.TrailingZeroCount(missing), state);
        }

        _compiled |= wanted;
        return differs;
    }

    /// <summary>Makes a draw with the state of the last <see cref="Update"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public DrawCall* NewDraw(VertexAttributes attributes)
    {
        var draw = queue.Memory.Allocate<DrawCall>();
        draw->ModelView = renderer.ModelView.Current;
        draw->Current = renderer.Current;
        draw->State = _vertexState;
        draw->Lights = _lights;
        draw->Attributes = attributes;
        draw->MaterialsVary = false;
        draw->PixelStates = _pixelStates;
        return draw;
    }

    [MethodImpl(Compile.Hot)]
    public ushort SpriteState()
    {
        TakeChanges();
        if ((_compiled & SpritesBit) == 0)
        {
            var pixel = Add(renderer.State, renderer.State.Viewport, out _spriteState);
            pixel->Flat = true;
            pixel->HasFog = pixel->AddsSpecular = false;
            pixel->TestsDepth = pixel->WritesDepth = pixel->DepthFailureIsFinal = pixel->HidesWhatIsBehind = false;
            pixel->Depth = new RangeTest(Comparison.Always);
            Complete(pixel, renderer.State);
            _compiled |= SpritesBit;
        }

        return _spriteState;
    }

    public ushort ImageState(PixelImage* image)
    {
        var pixel = Add(renderer.State, renderer.Target.Bounds, out ushort index);
        pixel->Flat = true;
        pixel->AddsSpecular = false;
        pixel->Image = image;
        pixel->Fog = new FogCurve(renderer.State.Fog);
        Complete(pixel, renderer.State);
        return index;
    }

    [MethodImpl(Compile.Inline)]
    private Changes TakeChanges()
    {
        var changes = renderer.TakeChanges();
        if ((changes & Changes.Vertex) != 0)
        {
            _vertexState = null;
        }

        if ((changes & Changes.Lights) != 0)
        {
            _lights = null;
        }

        if ((changes & Changes.Pixel) != 0)
        {
            _compiled = 0;
        }

        return changes;
    }

    [MethodImpl(Compile.Inline)]
    private bool IsProjective(in RenderState state, VertexAttributes attributes)
    {
        ref readonly var matrix = ref renderer.TextureMatrix.Current;
        return (attributes & VertexAttributes.Projective) != 0 || renderer.Current.TexCoord.W != 1
            || state.TexCoords.Q.Source != TexCoordSource.Vertex
            || matrix.M14 != 0 || matrix.M24 != 0 || matrix.M34 != 0 || matrix.M44 != 1;
    }

    [MethodImpl(Compile.Hot)]
    private void CompileFor(PrimitiveKind kind, in RenderState state)
    {
        ushort index = CompileSide(kind, state, back: false);
        switch (kind)
        {
            case PrimitiveKind.Lines:
                _pixelStates.Lines = index;
                break;
            case PrimitiveKind.Points:
                _pixelStates.Points = index;
                break;
            default:
                bool sidesDiffer = state.LightsPixels && state.Lighting.TwoSided;
                _pixelStates.Front = index;
                _pixelStates.Back = sidesDiffer ? CompileSide(kind, state, back: true) : index;
                break;
        }
    }

    [MethodImpl(Compile.Hot)]
    private ushort CompileSide(PrimitiveKind kind, in RenderState state, bool back)
    {
        // A point is clipped by its centre alone, so a wide one may reach out of the viewport.
        var area = kind == PrimitiveKind.Points ? renderer.Target.Bounds : state.Viewport;
        var pixel = Add(state, area, out ushort index);
        pixel->Projective = _projective;
        if (kind == PrimitiveKind.Triangles)
        {
            if (state.PolygonOffset.Fill)
            {
                pixel->OffsetFactor = state.PolygonOffset.Factor;
                pixel->OffsetUnits = state.PolygonOffset.Units * PixelState.OffsetUnit;
            }

            if (state.PolygonStipple is { } pattern)
            {
                pixel->Stipple = queue.Memory.Allocate<uint>(StipplePattern.Size);
                pattern.Rows.CopyTo(new Span<uint>(pixel->Stipple, StipplePattern.Size));
            }
        }
        else if (kind == PrimitiveKind.Lines ? state.Lines.Smooth : state.Points.Smooth)
        {
            pixel->Coverage = kind == PrimitiveKind.Lines ? Coverage.SmoothLine : Coverage.SmoothPoint;
        }

        pixel->Lighting = state.LightsPixels ? CompileLighting(state, back) : null;
        Complete(pixel, state);
        return index;
    }

    [MethodImpl(Compile.Hot)]
    private PixelLighting* CompileLighting(in RenderState state, bool back)
    {
        var lighting = queue.Memory.Allocate<PixelLighting>();
        lighting->Lights = _lights;
        lighting->Material = back ? state.BackMaterial : state.FrontMaterial;
        lighting->Tracks = _lights->TracksOf(back);
        lighting->IsBack = back;
        lighting->HasBump = state.Bump?.Normals is not null;
        if (state.Bump is { Normals: { } normals } bump)
        {
            lighting->BumpStrength = bump.Strength;
            queue.Use(normals, renderer);
            lighting->Bump.Set(normals, state.Sampler);
        }

        return lighting;
    }

    [MethodImpl(Compile.Inline)]
    private PixelState* Add(in RenderState state, PixelRect area, out ushort index)
    {
        var pixel = queue.AddState(out index);
        pixel->Set(state, renderer.WritableArea.Intersect(area));
        return pixel;
    }

    [MethodImpl(Compile.Hot)]
    private void Complete(PixelState* pixel, in RenderState state)
    {
        if (state.Texture is { } texture)
        {
            queue.Use(texture, renderer);
            pixel->Texture.Set(texture, state.Sampler);
        }

        pixel->ChoosePaths();
        if (!pixel->IsDirect)
        {
            pixel->Rare = queue.Memory.Allocate<RareState>();
            pixel->Rare->Blend = state.Blend;
            pixel->Rare->Logic = state.Logic;
            pixel->Rare->Environment = state.TextureEnvironment;
            pixel->Rare->Format = state.Texture?.Format ?? default;
        }
    }
}
