// The only import of pixi.js's values. Modules run in this order, so a `navigator` exists for that import alone.
import './navigator-supply.js';
export {
  Application,
  autoDetectRenderer,
  BindGroup,
  Buffer,
  BufferImageSource,
  BufferUsage,
  Container,
  createIdFromString,
  Geometry,
  GlProgram,
  GpuProgram,
  ImageSource,
  Matrix as PixiMatrix,
  Rectangle,
  RendererType,
  RenderTexture,
  Shader,
  State,
  Texture,
  UPDATE_PRIORITY,
  VERSION,
  WebGLRenderer,
} from 'pixi.js';
import './navigator-withdraw.js';
