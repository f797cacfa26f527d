import { Component } from '../component.js';

export class Camera extends Component {}
