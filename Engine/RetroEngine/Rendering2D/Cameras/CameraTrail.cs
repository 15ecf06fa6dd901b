using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Where a camera that lags behind its target stood in the last two ticks.</summary>
internal struct CameraTrail
{
    private const float Arrived = 0.01f;

    private bool _isLagging;
    private Vector2 _center;
    private Vector2 _lag;
    private Vector2 _previousLag;
    private Vector2 _pixel;
    private Vector2 _previousPixel;
    private Matrix3x2 _lens;
    private bool _lensIsSteady;

    public void Advance(in Camera2D camera, Vector2 target, in Matrix3x2 lens, float seconds)
    {
        if (!(camera.Smoothing > 0) && camera.DeadZone == Vector2.Zero)
        {
            this = default;
            return;
        }

        var before = _isLagging && float.IsFinite(_center.X + _center.Y) ? _center : target;
        var slack = Pixels.Floor(Vector2.Abs(camera.DeadZone) / 2);
        var goal = Vector2.Clamp(before, target - slack, target + slack);
        var left = camera.Smoothing > 0 ? (before - goal) * PortableMath.Exp(-camera.Smoothing * seconds) : default;
        _center = Math.Abs(left.X) + Math.Abs(left.Y) < Arrived ? goal : goal + left;
        _previousLag = _lag;
        _lag = target - _center;

        // Two roundings can step against the camera's true motion, which would make the background tremble.
        var pixel = Round(target, _lag, lens);
        var motion = lens.Turn(_center - before);
        _lensIsSteady = _isLagging && lens == _lens;
        _previousPixel = _pixel;
        _pixel = _lensIsSteady
            ? new Vector2(Onward(_pixel.X, pixel.X, motion.X), Onward(_pixel.Y, pixel.Y, motion.Y))
            : pixel;
        _lens = lens;
        _isLagging = true;
    }

    /// <summary>The whole pixel in the middle of the view, part of the way through the last tick.</summary>
    public readonly Vector2 CenterAt(Vector2 target, in Matrix3x2 lens, float alpha)
    {
        var held = Round(target, _lag, lens);
        if (!_lensIsSteady || lens != _lens)
        {
            return held;
        }

        // While the lag is steady the view keeps step with its target. While it changes, the view glides by itself.
        held = Vector2.Clamp(held, Vector2.Min(_previousPixel, _pixel), Vector2.Max(_previousPixel, _pixel));
        var gliding = Pixels.Place(_previousPixel + ((_pixel - _previousPixel) * alpha));
        var isSteady = Vector2.LessThan(Vector2.Abs(lens.Turn(_lag - _previousLag)), Vector2.One);
        return alpha >= 1 ? _pixel : Vector2.ConditionalSelect(isSteady, held, gliding);
    }

    // The target is rounded as its sprite is, and the lag apart, so a steady lag keeps the sprite on one pixel.
    private static Vector2 Round(Vector2 target, Vector2 lag, in Matrix3x2 lens) =>
        Pixels.Place(lens.Turn(target)) - Pixels.Place(lens.Turn(lag));

    private static float Onward(float from, float to, float motion) => (to - from) * motion > 0 ? to : from;
}
